import type { Vocabulary } from './vocabulary.ts';

export const PORTUGUESE: Vocabulary = {
  language: 'pt',
  translations: {
    day: 'dia,dias',
    week: 'semana,semanas',
    month: 'mês,meses',
    year: 'ano,anos',
    before: 'antes',
    after: 'depois,após,a partir de',
    ago: 'atrás',
    later: 'depois,mais tarde',
    in: 'em,daqui a,daqui,dentro de',
    at: 'às',
    monday: '2ª feira',
    tuesday: '3ª feira',
    wednesday: '4ª feira',
    thursday: '5ª feira',
    friday: '6ª feira',
    bc: 'antes de cristo,ac,aec,a e c',
    ad: 'depois de cristo,dc',
    'new years day': 'ano novo,confraternização universal',
    'valentines day': 'são valentim',
    'may day': 'dia do trabalho,dia do trabalhador',
    halloween: 'dia das bruxas',
    'christmas eve': 'véspera de natal,véspera do natal,noite de natal',
    christmas: 'natal',
    'new years eve': 'réveillon,véspera de ano novo,virada do ano',
    'shrove tuesday': 'carnaval,terça de carnaval,terça-feira de carnaval',
    'ash wednesday': 'quarta-feira de cinzas,quarta de cinzas',
    'palm sunday': 'domingo de ramos',
    'good friday': 'sexta-feira santa,sexta santa,sexta-feira da paixão',
    easter: 'páscoa,domingo de páscoa',
    pentecost: 'pentecostes',
  },
  nearDays: {
    '-2': 'antes de ontem,antiontem',
    '-1': 'noite passada',
    '0': 'hj,agora,esta noite,esta manhã,esta tarde',
  },
  shifts: {
    '-2': 'retrasado,retrasada',
    '-1': 'passado,passada,último,última',
    '0': 'este,esta,esse,essa,neste,nesta,nesse,nessa,deste,desta,desse,dessa',
    '1': 'próximo,próxima,que vem',
  },
  leadingAgo: 'há,faz',
  and: 'e',
  onThe: 'dia',
  cardinals: (
    'um,uma dois,duas três quatro cinco seis sete oito nove dez onze doze treze catorze,quatorze ' +
    'quinze dezesseis,dezasseis dezessete,dezassete dezoito dezenove,dezanove vinte ' +
    'vinte-e-um,vinte-e-uma vinte-e-dois,vinte-e-duas vinte-e-três vinte-e-quatro vinte-e-cinco ' +
    'vinte-e-seis vinte-e-sete vinte-e-oito vinte-e-nove trinta trinta-e-um'
  ).split(' '),
  ordinals: ['primeiro'],
  weekdayOrdinals: 'primeira segundo,segunda terceiro,terceira quarto,quarta quinto,quinta'.split(' '),
  fillers:
    'o,a,no,na,em,que,qual,que dia,em que dia,quando,é,foi,era,será,vai ser,cai,caiu,cairá,' +
    'vai cair,nasci,eu nasci,por favor,de manhã,pela manhã,à tarde,de tarde,à noite,de noite,' +
    'cedo',
  nouns: 'dia da semana,que dia da semana,em que dia da semana,data,mês,ano,aniversário,meu aniversário',
  holidays: [
    { name: 'Dia de Reis', month: 1, day: 6 },
    { name: 'Tiradentes', month: 4, day: 21 },
    { name: 'Dia das Mães', month: 5, nth: 2, weekday: 0 },
    { name: 'Corpus Christi', daysFromEaster: 60 },
    { name: 'Dia dos Namorados (Brasil)', also: 'dia dos namorados', month: 6, day: 12 },
    { name: 'São João', month: 6, day: 24 },
    { name: 'Dia dos Pais', month: 8, nth: 2, weekday: 0 },
    { name: 'Independência do Brasil', also: 'dia da independência', month: 9, day: 7 },
    { name: 'Nossa Senhora Aparecida', month: 10, day: 12 },
    { name: 'Dia das Crianças', month: 10, day: 12 },
    { name: 'Finados', month: 11, day: 2 },
    { name: 'Proclamação da República', month: 11, day: 15 },
    { name: 'Consciência Negra', month: 11, day: 20 },
    { name: 'Dia da Mãe', variesByCountry: true },
    { name: 'Dia do Pai', variesByCountry: true },
  ],
};
