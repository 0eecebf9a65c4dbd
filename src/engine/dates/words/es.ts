import type { Vocabulary } from './vocabulary.ts';

export const SPANISH: Vocabulary = {
  language: 'es',
  translations: {
    day: 'día,días',
    week: 'semana,semanas',
    month: 'mes,meses',
    year: 'año,años',
    before: 'antes',
    after: 'después,a partir de',
    ago: 'atrás',
    later: 'después,más tarde',
    in: 'en,dentro de,de aquí a',
    at: 'a las,a la',
    monday: 'lu',
    tuesday: 'ma',
    wednesday: 'mi',
    thursday: 'ju',
    friday: 'vi',
    saturday: 'sá',
    bc: 'antes de cristo,ac,a de c,aec,a e c,antes de nuestra era',
    ad: 'después de cristo,dc,d de c',
    'new years day': 'año nuevo,día de año nuevo',
    'valentines day': 'san valentín,día de los enamorados',
    'may day': 'día del trabajo,día del trabajador,día de los trabajadores',
    halloween: 'noche de brujas',
    'christmas eve': 'nochebuena,noche buena,víspera de navidad',
    christmas: 'navidad,navidades',
    'new years eve': 'nochevieja,noche vieja,fin de año,víspera de año nuevo',
    'shrove tuesday': 'carnaval,martes de carnaval',
    'ash wednesday': 'miércoles de ceniza',
    'palm sunday': 'domingo de ramos',
    'good friday': 'viernes santo',
    easter: 'pascua,pascuas,domingo de pascua,domingo de resurrección,pascua de resurrección',
    'easter monday': 'lunes de pascua',
    pentecost: 'pentecostés',
    'black friday': 'viernes negro',
  },
  nearDays: {
    '-2': 'antier,antes de ayer,antesdeayer,anteanoche,antenoche,antes de anoche',
    '-1': 'anoche',
    '0': 'ahora,esta mañana,esta tarde,esta noche,a qué día estamos,a qué día estamos hoy',
  },
  shifts: {
    '-2': 'antepasado,antepasada',
    '-1': 'pasado,pasada,último,última',
    '0': 'este,esta',
    '1': 'próximo,próxima,que viene,que entra,entrante,siguiente',
  },
  leadingAgo: 'hace',
  and: 'y',
  onThe: 'el,día',
  cardinals: (
    'un,uno,una dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince ' +
    'dieciséis diecisiete dieciocho diecinueve veinte veintiuno,veintiún veintidós veintitrés ' +
    'veinticuatro veinticinco veintiséis veintisiete veintiocho veintinueve treinta ' +
    'treinta-y-uno,treinta-y-un'
  ).split(' '),
  ordinals: 'primero,primer segundo tercero,tercer cuarto quinto'.split(' '),
  fillers:
    'la,en,qué,en qué,qué día,en qué día,cuál,cuándo,es,fue,era,será,va a ser,cae,cayó,caerá,' +
    'caía,nací,yo nací,por favor,por la mañana,en la mañana,de la mañana,por la tarde,' +
    'en la tarde,de la tarde,por la noche,en la noche,de la noche',
  nouns:
    'día de la semana,qué día de la semana,en qué día de la semana,día,fecha,mes,año,cumpleaños,' +
    'mi cumpleaños',
  holidays: [
    {
      name: 'Día de Reyes',
      also: 'reyes,reyes magos,día de los reyes magos,día de reyes magos',
      month: 1,
      day: 6,
    },
    { name: 'Jueves Santo', daysFromEaster: -3 },
    { name: 'Sábado Santo', daysFromEaster: -1 },
    { name: 'San Juan', month: 6, day: 24 },
    { name: 'Día de la Hispanidad', month: 10, day: 12 },
    { name: 'Todos los Santos', month: 11, day: 1 },
    { name: 'Día de Muertos', also: 'día de los muertos', month: 11, day: 2 },
    {
      name: 'Día de los Santos Inocentes',
      also: 'día de los inocentes,santos inocentes',
      month: 12,
      day: 28,
    },
    { name: 'Día de la Madre', also: 'día de las madres', variesByCountry: true },
    { name: 'Día del Padre', variesByCountry: true },
    { name: 'Día del Niño', variesByCountry: true },
    { name: 'Día de la Independencia', variesByCountry: true },
    { name: 'Día de la Constitución', variesByCountry: true },
  ],
};
