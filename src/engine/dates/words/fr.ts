import type { Vocabulary } from './vocabulary.ts';

export const FRENCH: Vocabulary = {
  language: 'fr',
  translations: {
    day: 'jour,jours',
    week: 'semaine,semaines',
    month: 'mois',
    year: 'an,ans,année,années,l’an,l’année',
    before: 'avant',
    after: 'après,à partir de',
    ago: 'plus tôt',
    later: 'plus tard',
    in: 'dans,d’ici',
    at: 'vers',
    monday: 'lu',
    tuesday: 'ma',
    wednesday: 'me',
    thursday: 'je',
    friday: 've',
    saturday: 'sa',
    bc: 'avant j c,avant jc,av jc,avant notre ère,avant jésus-christ',
    ad: 'après j c,après jc,apr jc,de notre ère,après jésus-christ',
    'new years day': 'jour de l’an,nouvel an,premier de l’an',
    'valentines day': 'saint-valentin,st-valentin',
    'may day': 'fête du travail',
    'christmas eve': 'réveillon de noël,veille de noël',
    christmas: 'noël',
    'new years eve': 'saint-sylvestre,st-sylvestre,réveillon du nouvel an,réveillon du jour de l’an',
    'shrove tuesday': 'carnaval',
    'ash wednesday': 'mercredi des cendres',
    'palm sunday': 'rameaux,dimanche des rameaux',
    'good friday': 'vendredi saint',
    easter: 'pâques,dimanche de pâques',
    'easter monday': 'lundi de pâques',
    pentecost: 'pentecôte',
    'black friday': 'vendredi noir',
  },
  nearDays: {
    '-3': 'avant-avant-hier',
    '-1': 'la nuit dernière',
    '0': 'aujourd hui,auj,quel jour sommes-nous,quel jour sommes-nous aujourd’hui,quel jour est-on,maintenant,ce matin,ce soir,ce midi,cet après-midi',
    '3': 'après-après-demain',
  },
  shifts: {
    '-1': 'dernier,dernière,passé,passée',
    '0': 'ce,cet,cette',
    '1': 'prochain,prochaine,qui vient,suivant',
  },
  leadingAgo: 'il y a,ya,y a',
  and: 'et',
  onThe: 'le',
  cardinals: (
    'un,une deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize ' +
    'dix-sept dix-huit dix-neuf vingt vingt-et-un vingt-deux vingt-trois vingt-quatre vingt-cinq ' +
    'vingt-six vingt-sept vingt-huit vingt-neuf trente trente-et-un'
  ).split(' '),
  ordinals: ['premier'],
  weekdayOrdinals: 'première deuxième,second troisième quatrième cinquième'.split(' '),
  fillers:
    'la,du,en,quel,quelle,quel jour,quand,est,était,sera,c’est,c’était,est-ce,était-ce,' +
    'sera-t-il,quoi,tombe,tombait,tombera,sommes-nous,serons-nous,étions-nous,on est,on sera,' +
    'je suis né,je suis née,né,née,matin,soir,après-midi,svp,stp',
  nouns: 'jour de la semaine,quel jour de la semaine,jour,mois,l’an,l’année,anniversaire,mon anniversaire',
  holidays: [
    { name: 'Épiphanie', also: 'l’épiphanie', month: 1, day: 6 },
    { name: 'Chandeleur', month: 2, day: 2 },
    { name: 'Ascension', also: 'l’ascension,jeudi de l’ascension', daysFromEaster: 39 },
    { name: 'Lundi de Pentecôte', daysFromEaster: 50 },
    { name: 'Fête de la musique', month: 6, day: 21 },
    { name: 'Fête nationale (France)', also: 'fête nationale,fête nationale française', month: 7, day: 14 },
    { name: 'Assomption', also: 'l’assomption', month: 8, day: 15 },
    { name: 'Toussaint', month: 11, day: 1 },
    { name: 'Armistice', also: 'l’armistice', month: 11, day: 11 },
    { name: 'Fête des mères', variesByCountry: true },
    { name: 'Fête des pères', variesByCountry: true },
  ],
};
