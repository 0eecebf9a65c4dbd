export const languages: readonly string[] = [
  `alter table users add column language text`,
  `alter table spaces add column language text`,
  `alter table games add column language text not null default 'en'`,
  `alter table duels add column language text not null default 'en'`,
  `alter table reminders add column language text`,
];
