PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE IF NOT EXISTS "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
INSERT INTO kysely_migration VALUES('001-games','2026-12-20T00:49:22.407Z');
INSERT INTO kysely_migration VALUES('002-coach','2026-12-20T00:49:22.408Z');
INSERT INTO kysely_migration VALUES('003-hosting','2026-12-20T00:49:22.410Z');
INSERT INTO kysely_migration VALUES('004-delivery','2026-12-20T00:49:22.413Z');
INSERT INTO kysely_migration VALUES('005-fair-play','2026-12-20T00:49:22.417Z');
INSERT INTO kysely_migration VALUES('006-teaching','2026-12-20T00:49:22.422Z');
CREATE TABLE IF NOT EXISTS "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
INSERT INTO kysely_migration_lock VALUES('migration_lock',0);
CREATE TABLE users (
    id text primary key, method text, system text, date_order text, time_zone text);
INSERT INTO users VALUES('discord:6382689','wang',NULL,'day-first','Europe/Paris');
INSERT INTO users VALUES('slack:Uada','wang',NULL,'day-first','Europe/Paris');
CREATE TABLE spaces (
    id text primary key, time_zone text not null, secret text not null,
    daily_channel_id text, daily_hour bigint, daily_due_at bigint, delete_at bigint, daily_posted_day text, daily_message_id text, daily_tried_at bigint, daily_problem text, greeted_for bigint);
INSERT INTO spaces VALUES('discord:1','Europe/London','4c75453a172c1dd5c85f631074e1d2c45dafe2dd8f945935ed4152206e9c3b26','discord:13',9,1772701200000,NULL,'2026-03-04',NULL,NULL,NULL,NULL);
INSERT INTO spaces VALUES('slack:T1','Europe/London','a6cc2b65438abd86c013961497385d8be8c45c405d453182a03bc5e54eb29058','slack:C13',9,1772701200000,NULL,'2026-03-04',NULL,NULL,NULL,NULL);
CREATE TABLE members (
    space_id text not null references spaces (id) on delete cascade,
    user_id text not null, name text not null,
    primary key (space_id, user_id));
INSERT INTO members VALUES('discord:1','discord:6382689','ada');
INSERT INTO members VALUES('discord:1','discord:25199','bo');
INSERT INTO members VALUES('discord:1','discord:25465','cy');
INSERT INTO members VALUES('discord:1','discord:25705','di');
INSERT INTO members VALUES('discord:1','discord:6709625','fay');
INSERT INTO members VALUES('slack:T1','slack:Uada','ada');
INSERT INTO members VALUES('slack:T1','slack:Ubo','bo');
INSERT INTO members VALUES('slack:T1','slack:Ucy','cy');
INSERT INTO members VALUES('slack:T1','slack:Udi','di');
INSERT INTO members VALUES('slack:T1','slack:Ufay','fay');
CREATE TABLE games (
    id text primary key,
    space_id text not null references spaces (id) on delete cascade,
    channel_id text not null, starter_id text, created_at bigint not null,
    kind text not null, rounds bigint not null, seconds bigint not null,
    first_year bigint not null, last_year bigint not null, calendar text not null, sign text not null,
    ranked bigint not null, phase text not null, round_id text, round_number bigint not null,
    idle_rounds bigint not null, due_at bigint, retry_at bigint not null, ending text, claimed_by text, claimed_until bigint not null default 0, replays bigint not null default 0, podium_id text, level text not null default 'normal', handicap bigint not null default 0, wishes text, lobby_id text, is_solo bigint not null default 0);
INSERT INTO games VALUES('03c77cdd400c878f6f12','discord:1','discord:11','discord:6382689',1772539200000,'date',2,30,1900,2099,'gregorian','positive',1,'over','d0b747fe7d1c74450441',2,0,NULL,0,'finished','05dfc7ba5d65467230c9',1772539218000,0,'','normal',0,'{"rounds":2}','1478361297715200020',0);
INSERT INTO games VALUES('424f96e090def3a918ef','discord:1','discord:11','discord:6382689',1772625821000,'date',2,120,1900,2099,'gregorian','positive',1,'open','29a37c7de31b2e35e518',1,0,1772625944000,0,NULL,'05dfc7ba5d65467230c9',1772625825000,0,NULL,'normal',0,'{"rounds":2,"seconds":120}','1478724612521984210',0);
INSERT INTO games VALUES('2fba9268c53a5d29665a','discord:1','discord:12','discord:6382689',1772625821000,'doomsday',5,25,2000,2099,'gregorian','positive',0,'lobby',NULL,0,0,1772625836000,0,NULL,NULL,0,0,NULL,'easy',0,'{"kind":"doomsday","level":"easy"}','1478724612521984227',0);
INSERT INTO games VALUES('605c9f79edb5273999f4','slack:T1','slack:C11','slack:Uada',1772539200000,'date',2,30,1900,2099,'gregorian','positive',1,'over','02d2432bbec27b1ca098',2,0,NULL,0,'finished','22f5db7b67b4f91d4602',1772539218000,0,'1772539214.000052','normal',0,'{"rounds":2}','1772539200.000006',0);
INSERT INTO games VALUES('09c0a237063fd17548cb','slack:T1','slack:C11','slack:Uada',1772625821000,'date',2,120,1900,2099,'gregorian','positive',1,'open','a0c3488c35aafb0ab021',1,0,1772625944000,0,NULL,'22f5db7b67b4f91d4602',1772625825000,0,NULL,'normal',0,'{"rounds":2,"seconds":120}','1772625821.000285',0);
INSERT INTO games VALUES('c8e7437cc4e4349d8d19','slack:T1','slack:C12','slack:Uada',1772625821000,'doomsday',5,25,2000,2099,'gregorian','positive',0,'lobby',NULL,0,0,1772625836000,0,NULL,NULL,0,0,NULL,'easy',0,'{"kind":"doomsday","level":"easy"}','1772625821.000307',0);
CREATE TABLE rounds (
    id text primary key,
    game_id text not null references games (id) on delete cascade,
    number bigint not null, year bigint not null, month bigint not null, day bigint not null,
    sent_at bigint, message_id text, opened_at bigint, closed_at bigint,
    unique (game_id, number));
INSERT INTO rounds VALUES('708b699fe169bb452298','03c77cdd400c878f6f12',1,1990,2,20,1772539200000,'1478361297715200025',1772539200000,1772539203000);
INSERT INTO rounds VALUES('d0b747fe7d1c74450441','03c77cdd400c878f6f12',2,2007,11,14,1772539207000,'1478361327075328038',1772539207000,1772539210000);
INSERT INTO rounds VALUES('29a37c7de31b2e35e518','424f96e090def3a918ef',1,1985,10,3,1772625821000,'1478724612521984215',1772625821000,NULL);
INSERT INTO rounds VALUES('ad9ec15dd8b2505b6ecb','605c9f79edb5273999f4',1,2093,4,18,1772539200000,'1772539200.000014',1772539200000,1772539203000);
INSERT INTO rounds VALUES('02d2432bbec27b1ca098','605c9f79edb5273999f4',2,2051,11,19,1772539207000,'1772539207.000033',1772539207000,1772539210000);
INSERT INTO rounds VALUES('a0c3488c35aafb0ab021','09c0a237063fd17548cb',1,2074,2,14,1772625821000,'1772625821.000293',1772625821000,NULL);
CREATE TABLE players (
    game_id text not null references games (id) on delete cascade,
    user_id text not null, new_best_ms bigint, new_best_points bigint, seen_round bigint not null default 0, is_out bigint not null default 0,
    primary key (game_id, user_id));
INSERT INTO players VALUES('03c77cdd400c878f6f12','discord:6382689',NULL,NULL,0,0);
INSERT INTO players VALUES('03c77cdd400c878f6f12','discord:25199',NULL,NULL,2,0);
INSERT INTO players VALUES('03c77cdd400c878f6f12','discord:25465',NULL,NULL,1,0);
INSERT INTO players VALUES('424f96e090def3a918ef','discord:6382689',NULL,NULL,0,0);
INSERT INTO players VALUES('424f96e090def3a918ef','discord:25199',NULL,NULL,1,0);
INSERT INTO players VALUES('424f96e090def3a918ef','discord:25465',NULL,NULL,0,1);
INSERT INTO players VALUES('2fba9268c53a5d29665a','discord:6382689',NULL,NULL,0,0);
INSERT INTO players VALUES('605c9f79edb5273999f4','slack:Uada',NULL,NULL,0,0);
INSERT INTO players VALUES('605c9f79edb5273999f4','slack:Ubo',NULL,NULL,2,0);
INSERT INTO players VALUES('605c9f79edb5273999f4','slack:Ucy',NULL,NULL,1,0);
INSERT INTO players VALUES('09c0a237063fd17548cb','slack:Uada',NULL,NULL,0,0);
INSERT INTO players VALUES('09c0a237063fd17548cb','slack:Ubo',NULL,NULL,1,0);
INSERT INTO players VALUES('09c0a237063fd17548cb','slack:Ucy',NULL,NULL,0,1);
INSERT INTO players VALUES('c8e7437cc4e4349d8d19','slack:Uada',NULL,NULL,0,0);
CREATE TABLE answers (
    round_id text not null references rounds (id) on delete cascade,
    user_id text not null, choice bigint not null, correct bigint not null,
    elapsed_ms bigint not null, points bigint not null, hinted bigint not null default 0, answered_at bigint not null default 0,
    primary key (round_id, user_id));
INSERT INTO answers VALUES('708b699fe169bb452298','discord:6382689',2,1,1000,983,0,1772539200000);
INSERT INTO answers VALUES('708b699fe169bb452298','discord:25199',2,1,1000,492,1,1772539200000);
INSERT INTO answers VALUES('708b699fe169bb452298','discord:25465',3,0,1000,-250,0,1772539200000);
INSERT INTO answers VALUES('d0b747fe7d1c74450441','discord:6382689',3,1,1000,983,0,1772539207000);
INSERT INTO answers VALUES('d0b747fe7d1c74450441','discord:25199',3,1,1000,492,1,1772539207000);
INSERT INTO answers VALUES('d0b747fe7d1c74450441','discord:25465',4,0,1000,-250,0,1772539207000);
INSERT INTO answers VALUES('29a37c7de31b2e35e518','discord:6382689',4,1,1000,983,0,1772625821000);
INSERT INTO answers VALUES('ad9ec15dd8b2505b6ecb','slack:Uada',6,1,1000,983,0,1772539200000);
INSERT INTO answers VALUES('ad9ec15dd8b2505b6ecb','slack:Ubo',6,1,1000,492,1,1772539200000);
INSERT INTO answers VALUES('ad9ec15dd8b2505b6ecb','slack:Ucy',0,0,1000,-250,0,1772539200000);
INSERT INTO answers VALUES('02d2432bbec27b1ca098','slack:Uada',0,1,1000,983,0,1772539207000);
INSERT INTO answers VALUES('02d2432bbec27b1ca098','slack:Ubo',0,1,1000,492,1,1772539207000);
INSERT INTO answers VALUES('02d2432bbec27b1ca098','slack:Ucy',1,0,1000,-250,0,1772539207000);
INSERT INTO answers VALUES('a0c3488c35aafb0ab021','slack:Uada',3,1,1000,983,0,1772625821000);
CREATE TABLE tallies (
    space_id text not null references spaces (id) on delete cascade,
    kind text not null, period text not null, user_id text not null,
    points bigint not null, answered bigint not null, correct bigint not null, correct_ms bigint not null, hinted bigint not null default 0,
    primary key (space_id, kind, period, user_id));
INSERT INTO tallies VALUES('discord:1','date','2026-03','discord:25199',984,2,2,0,2);
INSERT INTO tallies VALUES('discord:1','date','2026-03','discord:25465',-500,2,0,0,0);
INSERT INTO tallies VALUES('discord:1','date','2026-03','discord:6382689',1966,2,2,2000,0);
INSERT INTO tallies VALUES('discord:1','date','2026-03-02','discord:25199',984,2,2,0,2);
INSERT INTO tallies VALUES('discord:1','date','2026-03-02','discord:25465',-500,2,0,0,0);
INSERT INTO tallies VALUES('discord:1','date','2026-03-02','discord:6382689',1966,2,2,2000,0);
INSERT INTO tallies VALUES('discord:1','date','all','discord:25199',984,2,2,0,2);
INSERT INTO tallies VALUES('discord:1','date','all','discord:25465',-500,2,0,0,0);
INSERT INTO tallies VALUES('discord:1','date','all','discord:6382689',1966,2,2,2000,0);
INSERT INTO tallies VALUES('slack:T1','date','2026-03','slack:Uada',1966,2,2,2000,0);
INSERT INTO tallies VALUES('slack:T1','date','2026-03','slack:Ubo',984,2,2,0,2);
INSERT INTO tallies VALUES('slack:T1','date','2026-03','slack:Ucy',-500,2,0,0,0);
INSERT INTO tallies VALUES('slack:T1','date','2026-03-02','slack:Uada',1966,2,2,2000,0);
INSERT INTO tallies VALUES('slack:T1','date','2026-03-02','slack:Ubo',984,2,2,0,2);
INSERT INTO tallies VALUES('slack:T1','date','2026-03-02','slack:Ucy',-500,2,0,0,0);
INSERT INTO tallies VALUES('slack:T1','date','all','slack:Uada',1966,2,2,2000,0);
INSERT INTO tallies VALUES('slack:T1','date','all','slack:Ubo',984,2,2,0,2);
INSERT INTO tallies VALUES('slack:T1','date','all','slack:Ucy',-500,2,0,0,0);
CREATE TABLE records (
    space_id text not null references spaces (id) on delete cascade,
    kind text not null, user_id text not null,
    mu double precision not null, sigma double precision not null, rated_games bigint not null,
    best_ms bigint, best_points bigint,
    primary key (space_id, kind, user_id));
INSERT INTO records VALUES('discord:1','date','discord:25199',25.717262170187357383,8.0582242228023783781,1,NULL,984);
INSERT INTO records VALUES('discord:1','date','discord:25465',21.413689149063216631,8.0582242228023783781,1,NULL,NULL);
INSERT INTO records VALUES('discord:1','date','discord:6382689',27.869048680749425983,8.205243377397993143,1,1000,1966);
INSERT INTO records VALUES('slack:T1','date','slack:Uada',27.869048680749425983,8.205243377397993143,1,1000,1966);
INSERT INTO records VALUES('slack:T1','date','slack:Ubo',25.717262170187357383,8.0582242228023783781,1,NULL,984);
INSERT INTO records VALUES('slack:T1','date','slack:Ucy',21.413689149063216631,8.0582242228023783781,1,NULL,NULL);
CREATE TABLE dailies (
    space_id text not null references spaces (id) on delete cascade,
    day text not null, user_id text not null, choices text not null, correct bigint not null,
    started_at bigint not null, start_stamp bigint, total_ms bigint,
    streak bigint not null, ranked bigint not null, hints bigint not null default 0, time_zone text not null default 'UTC',
    primary key (space_id, day, user_id));
INSERT INTO dailies VALUES('discord:1','2026-03-03','discord:6382689','60403',5,1772539214000,1772539214000,10000,1,1,0,'Europe/London');
INSERT INTO dailies VALUES('discord:1','2026-03-03','discord:25199','61403',4,1772539224000,1772539224000,10000,1,1,0,'Europe/London');
INSERT INTO dailies VALUES('discord:1','2026-03-04','discord:6382689','22106',5,1772625600000,1772625600000,10000,2,1,2,'Europe/London');
INSERT INTO dailies VALUES('discord:1','2026-03-04','discord:25705','32106',4,1772625610000,1772625610000,10000,1,1,0,'Europe/London');
INSERT INTO dailies VALUES('discord:1','2026-03-04','discord:25199','22',2,1772625815000,1772625815000,NULL,0,1,1,'Europe/London');
INSERT INTO dailies VALUES('slack:T1','2026-03-03','slack:Uada','21564',5,1772539214000,1772539214000,10000,1,1,0,'Europe/London');
INSERT INTO dailies VALUES('slack:T1','2026-03-03','slack:Ubo','22564',4,1772539224000,1772539224000,10000,1,1,0,'Europe/London');
INSERT INTO dailies VALUES('slack:T1','2026-03-04','slack:Uada','06540',5,1772625600000,1772625600000,10000,2,1,2,'Europe/London');
INSERT INTO dailies VALUES('slack:T1','2026-03-04','slack:Udi','16540',4,1772625610000,1772625610000,10000,1,1,0,'Europe/London');
INSERT INTO dailies VALUES('slack:T1','2026-03-04','slack:Ubo','06',2,1772625815000,1772625815000,NULL,0,1,1,'Europe/London');
CREATE TABLE courses (
    user_id text primary key, method text not null, system text not null,
    lesson bigint not null, position bigint not null, progress text);
INSERT INTO courses VALUES('discord:25465','odd11','doomsday',3,1,'{"rung":3,"owed":[1,2,3,5,7,9],"lessonId":3,"id":"5a99bc1f23049eaf8d61","item":3,"date":{"year":2026,"month":3,"day":27,"calendar":"gregorian"},"shift":37,"shownAt":1772625630000}');
INSERT INTO courses VALUES('slack:Ucy','odd11','doomsday',3,1,'{"rung":3,"owed":[1,2,3,7,9,11],"lessonId":3,"id":"d5c95975b1c9ef81ee24","item":9,"date":{"year":2026,"month":9,"day":1,"calendar":"gregorian"},"shift":21,"shownAt":1772625630000}');
CREATE TABLE streaks (user_id text primary key, days bigint not null, last_day text not null, time_zone text not null default 'UTC');
INSERT INTO streaks VALUES('discord:25465',1,'2026-03-04','Europe/London');
INSERT INTO streaks VALUES('discord:6382689',1,'2026-03-04','Europe/Paris');
INSERT INTO streaks VALUES('discord:25705',1,'2026-03-04','Europe/London');
INSERT INTO streaks VALUES('slack:Ucy',1,'2026-03-04','Europe/London');
INSERT INTO streaks VALUES('slack:Uada',1,'2026-03-04','Europe/Paris');
INSERT INTO streaks VALUES('slack:Udi',1,'2026-03-04','Europe/London');
CREATE TABLE drills (
    user_id text primary key, id text not null, skill text not null, method text not null, system text not null,
    year bigint not null, month bigint not null, day bigint not null, first_choice bigint not null,
    shown_at bigint not null, hints bigint not null, given bigint, focus text not null default '{}', answered bigint not null default 0);
INSERT INTO drills VALUES('discord:6382689','074ba8ab0f2ac0a85596','yearshare','wang','doomsday',2032,4,4,0,1772625815000,0,NULL,'{}',0);
INSERT INTO drills VALUES('slack:Uada','3f17d29e1660a4e42530','yearshare','wang','doomsday',2030,4,4,0,1772625815000,0,NULL,'{}',0);
CREATE TABLE attempts (
    user_id text not null, skill text not null, answered_at bigint not null, item bigint,
    method text not null, outcome text not null, elapsed_ms bigint not null, slip text, is_narrow bigint not null default 0);
INSERT INTO attempts VALUES('discord:6382689','date',1772625639000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('discord:6382689','date',1772625648000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('discord:6382689','date',1772625657000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('discord:6382689','date',1772625666000,NULL,'wang','wrong',9000,NULL,0);
INSERT INTO attempts VALUES('discord:6382689','date',1772625675000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('discord:6382689','date',1772625684000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('discord:6382689','date',1772625693000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('discord:6382689','date',1772625702000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('discord:6382689','date',1772625711000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('discord:6382689','date',1772625720000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772625724000,53,'wang','right',4000,NULL,0);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772625728000,15,'wang','right',4000,NULL,0);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772625732000,10,'wang','right',4000,NULL,0);
INSERT INTO attempts VALUES('slack:Uada','date',1772625639000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('slack:Uada','date',1772625648000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('slack:Uada','date',1772625657000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('slack:Uada','date',1772625666000,NULL,'wang','wrong',9000,'toward-zero',0);
INSERT INTO attempts VALUES('slack:Uada','date',1772625675000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('slack:Uada','date',1772625684000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('slack:Uada','date',1772625693000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('slack:Uada','date',1772625702000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('slack:Uada','date',1772625711000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('slack:Uada','date',1772625720000,NULL,'wang','right',9000,NULL,0);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772625724000,26,'wang','right',4000,NULL,0);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772625728000,94,'wang','right',4000,NULL,0);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772625732000,90,'wang','right',4000,NULL,0);
CREATE TABLE cards (
    user_id text not null, skill text not null, system text not null, item bigint not null,
    due_at bigint not null, memory text not null,
    primary key (user_id, skill, system, item));
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',53,1772626324000,'{"due":"2026-03-04T12:12:04.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-04T12:02:04.000Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',15,1772626328000,'{"due":"2026-03-04T12:12:08.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-04T12:02:08.000Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',10,1772626332000,'{"due":"2026-03-04T12:12:12.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-04T12:02:12.000Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',26,1772626324000,'{"due":"2026-03-04T12:12:04.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-04T12:02:04.000Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',94,1772626328000,'{"due":"2026-03-04T12:12:08.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-04T12:02:08.000Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',90,1772626332000,'{"due":"2026-03-04T12:12:12.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-04T12:02:12.000Z"}');
CREATE TABLE sprints (
    id text primary key, user_id text not null, space_id text references spaces (id) on delete set null,
    dates text not null, started_at bigint not null, start_stamp bigint, elapsed_ms bigint, score bigint, answers text, correct bigint, answered_ms bigint);
INSERT INTO sprints VALUES('ee3b170d9a8202498ede','discord:6382689','discord:1','1664-05-10 1958-12-10 2037-08-08 1815-04-08 1926-12-26 1700-05-24 1638-10-09 1823-03-14 1761-09-02 1921-10-27 2034-10-07 1707-09-08 1777-01-28 1828-10-18 1750-11-02 1899-09-09 1756-05-11 1614-10-11 1939-09-25 1768-03-06 2008-01-21 1726-02-01 1649-12-20 1813-01-04 1775-10-13 1871-02-03 1780-10-09 1729-10-07 1629-08-16 1984-08-02 1904-02-22 1651-07-20 1820-12-30 1885-08-10 1768-06-26 1922-09-24 1754-04-17 1702-09-27 1691-11-12 1823-11-06 1657-09-01 1681-02-04 1632-05-14 1962-05-30 1972-07-04 2055-01-05 1743-02-14 2088-06-08 1922-07-01 1612-04-10 1814-07-02 1880-11-16 1901-08-21 1760-08-29 2073-03-03 2022-11-10 1886-07-12 1918-09-28 1868-07-12 1917-10-09',1772625732000,1772625732000,63000,7,'6366016',7,63000);
INSERT INTO sprints VALUES('17cf8311cf3d07d07bc1','discord:25705','discord:1','1620-01-03 1882-02-07 1928-04-16 2094-01-17 1808-02-04 1781-10-03 1842-09-29 1772-04-02 2054-03-18 1869-08-23 1991-09-17 1808-09-16 2072-03-14 1610-04-18 2053-01-30 1809-01-30 1758-11-24 1648-09-25 1830-10-12 1658-12-01 1685-09-15 2021-11-10 1685-12-01 1944-01-12 2057-09-02 1612-02-28 1956-10-05 1828-03-31 1671-04-22 1904-10-07 1765-02-08 1708-09-03 1794-11-15 1936-04-28 1847-12-08 1714-07-08 1644-02-27 1600-09-11 1679-08-22 1802-10-18 1656-08-14 1924-12-10 1733-09-21 1965-10-31 1743-01-03 2091-03-16 1901-07-01 1942-04-10 1714-07-13 1892-10-28 1615-10-03 2038-12-29 2069-01-03 2016-06-24 1716-07-18 1997-10-13 1997-07-19 1892-03-22 1913-01-26 1690-08-20 1613-03-31 2030-02-04 1939-03-15 1690-12-09 1778-01-20 1646-08-31 1834-07-15 1736-02-02 1698-06-23 1762-08-29 1643-05-16 1705-12-03 1892-04-02 1729-09-04 2060-06-10 1860-02-20 1917-07-08 1802-04-07 1736-03-05 2091-07-21 1993-10-31 1604-11-17 2052-10-20 1946-04-06 1845-03-13 2034-09-05 1789-04-13 1816-01-08 1829-07-17 1772-09-29 1992-02-20 2053-08-07 1802-09-02 1761-07-11 1715-07-28 1633-10-10 1618-11-22 1672-11-14 1632-01-02 1890-06-07 1753-05-27 1931-03-21 1950-08-18 1791-03-17 1794-08-11 2096-01-23 2089-03-20 1674-02-26 1827-06-08 2050-05-14 1735-10-16 1632-06-14 1727-09-30 1986-03-17 1810-01-08 1745-01-11 1697-04-14 1899-06-01 1927-07-12 2074-11-14 1835-10-09 1731-05-10 1691-01-30 1761-04-23 1878-12-28 2033-06-12 1890-12-06 1864-12-27 1787-03-08 1663-05-13 2073-05-08 1748-03-27 1749-06-25 1741-08-28 1817-12-09 1601-10-27 2022-11-01 1800-03-24 1607-08-25 1923-07-13 1911-02-23 1816-08-02 2027-12-06 2018-09-26 1629-08-26 1705-08-15 1986-06-17 1806-11-22 1822-12-07 1926-06-16',1772625795000,1772625795000,20000,4,'5210',4,20000);
INSERT INTO sprints VALUES('4bedbb1bff51d787d1e5','discord:25705','discord:1','1910-02-19 1739-11-23 2089-12-28 1658-04-27 1615-04-02 1937-08-25 1733-12-04 1738-10-23 1951-10-19 1691-08-01 1686-12-22 1603-02-17 1922-05-06 2010-09-11 2044-03-30 1923-01-26 1710-06-12 1945-04-11 1923-08-31 1756-01-23 2092-12-01 1757-11-18 1683-12-24 2047-06-13 1743-11-21 1602-07-09 1729-07-28 1941-10-13 1810-09-18 1814-11-09 1735-09-01 1631-04-12 1691-03-31 2028-05-25 1891-09-29 1855-06-07 1795-12-06 1864-12-30 1949-05-19 1665-11-28 1749-07-25 2005-03-29 1892-01-10 1869-11-20 1604-01-24 1768-09-08 1659-12-23 1785-01-13 2096-06-14 1774-04-01 2003-03-24 1969-02-12 1880-11-08 1985-01-06 1926-12-23 1847-11-29 1790-03-25 1743-09-16 1852-05-26 1651-11-02 1892-06-08 2016-11-30 1811-08-23 1891-09-06 1958-02-18 1905-05-17 1614-08-09 1826-12-17 1945-06-30 1990-09-11 1957-12-28 1842-12-23 1796-01-31 1850-10-04 2020-07-17 1814-01-12 1627-06-13 1620-08-04 2098-04-22 1895-12-07 1609-02-08 1946-01-11 1756-08-31 1952-03-16 2055-08-03 1690-09-13 1803-02-22 1874-09-08 2081-04-07 1782-01-15 1892-03-20 1847-11-14 2006-05-24 1750-11-12 2025-10-11 1991-02-01 1824-12-17 1951-01-07 1834-10-04 1962-09-28 1990-11-27 1917-01-26 1788-02-20 1972-09-28 1618-12-08 1904-10-05 1920-08-02 1912-10-20 1616-12-01 2092-11-11 1741-02-22 1913-02-05 1710-01-01 2039-05-27 2066-10-01 1920-09-04 1610-08-11 2083-11-10 1623-07-14 2066-12-22 1788-09-26 1672-05-06 1871-05-16 1973-05-04 2006-03-25 1693-02-21 1744-10-24 1837-04-22 1682-12-02 1776-05-18 2016-01-20 1614-07-20 1625-11-02 1745-03-03 2087-07-15 1879-02-20 1698-04-17 1962-11-07 2053-10-15 1694-07-31 1994-09-18 1689-01-11 1774-06-25 1692-08-12 2087-05-01 1999-06-08 1704-01-27 1790-08-03 2092-06-06 1872-01-12',1772625819000,1772625819000,NULL,1,'6',1,2000);
INSERT INTO sprints VALUES('7e33c718c1e032dc2bc4','discord:6709625','discord:1','1976-04-14 1919-02-21 1919-04-02 1651-10-16 1724-09-30 1882-07-23 1725-09-28 2029-06-14 1617-02-04 1979-11-11 1603-03-12 1816-03-20 2012-02-03 1843-08-23 1685-07-29 1622-09-04 1683-11-18 1956-05-28 1834-07-10 1965-03-19 1820-08-07 2053-03-30 1667-01-11 1656-01-28 1718-05-24 2035-09-09 1983-08-09 1628-09-04 1760-12-25 1803-03-26 1816-08-15 1663-10-22 2058-03-17 1873-08-11 1870-08-09 2040-08-13 2056-04-24 1648-02-15 1833-08-27 1704-11-12 1668-02-29 2037-02-07 2050-01-09 1923-08-17 1827-01-21 1765-11-12 1713-05-30 1648-12-15 1621-07-13 1829-04-03 1989-06-27 1741-11-23 1979-10-07 1787-01-11 2091-08-16 2080-09-07 1672-06-15 1860-12-27 1766-10-12 1849-06-29',1772625821000,1772625821000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO sprints VALUES('f0b72e945dbfccd1f08d','slack:Uada','slack:T1','1629-05-29 2058-08-16 1798-11-22 1775-11-15 1851-11-18 1874-11-06 1682-04-05 1954-09-30 1909-07-26 2074-02-16 1772-06-30 1716-02-03 1775-04-24 1660-04-04 1768-07-12 1963-01-12 1960-06-07 1907-12-01 1985-12-02 1945-10-18 1804-08-08 1880-04-10 1639-08-06 1666-07-07 1882-07-25 2041-06-04 2001-05-15 2033-08-09 1846-12-09 1829-06-27 2011-03-09 1830-01-11 2047-09-24 1832-06-20 1761-01-20 1659-03-17 1927-11-28 1938-03-15 1997-02-13 2088-05-11 1795-06-22 1861-12-20 1682-11-05 1783-11-22 2053-05-03 1840-01-14 1796-11-29 1914-08-18 2077-02-27 1867-10-16 1817-05-06 1853-10-12 1861-11-04 1940-09-19 1920-04-03 1930-12-16 1958-06-30 1719-08-19 1691-10-29 2086-01-30',1772625732000,1772625732000,63000,7,'2543250',7,63000);
INSERT INTO sprints VALUES('d0676e904f4f2a995667','slack:Udi','slack:T1','1724-03-09 2003-12-12 1763-07-21 1976-03-23 1924-08-11 1943-03-09 1954-12-15 1998-08-29 1918-11-02 1771-09-26 1949-07-26 2021-05-08 1884-10-28 1912-02-24 1861-01-06 1642-01-11 1867-05-20 1919-06-21 2038-05-01 1716-03-24 1608-08-23 1805-10-02 1710-06-30 1913-04-03 2027-10-17 1670-09-28 2087-08-26 1956-08-02 1752-04-12 1772-05-26 1755-01-17 2084-03-18 1936-10-29 1916-11-06 2011-12-26 1835-02-25 1605-08-16 1958-09-17 1932-02-10 1838-02-01 1660-01-09 1719-11-20 1627-09-29 1901-01-02 1868-08-15 1880-07-14 2081-08-21 1904-09-28 1633-08-26 2056-07-05 1655-07-10 1877-05-08 1781-07-30 1627-09-18 2008-11-09 1955-09-30 1832-08-08 1981-07-29 2002-11-10 1667-09-20 1990-03-20 2091-08-21 1707-10-19 2024-05-05 1605-01-06 1919-07-11 1984-02-16 1819-12-26 1960-07-31 1977-07-25 1952-07-13 1809-01-16 1829-12-07 2050-07-19 1775-10-01 1855-02-19 1779-12-21 2005-10-05 2053-03-01 2026-02-02 1847-04-21 1721-05-29 1769-05-07 1750-09-29 2050-01-03 1977-10-07 1806-09-17 1640-10-27 1802-03-13 1914-08-15 1999-01-17 2067-04-23 1615-10-21 2074-07-07 2013-07-10 1878-11-29 1891-06-22 1852-01-12 1891-02-23 2043-06-11 2004-07-01 2099-04-24 1847-05-21 1820-04-17 1960-03-22 1756-06-25 2065-10-26 1956-05-17 1777-04-06 1947-05-24 2085-07-28 1941-08-23 1949-11-27 1961-03-14 2088-01-29 1762-10-05 1665-08-17 1670-11-16 1647-01-02 1764-01-18 1884-10-18 1773-12-25 1609-04-04 1786-01-19 1609-07-20 1705-08-29 1885-04-17 1707-05-24 1614-05-17 1866-08-05 2030-11-27 1632-11-12 1715-03-02 2050-12-03 1841-09-14 1949-08-31 2070-02-20 2033-04-30 1739-07-24 2039-07-13 2010-08-22 1716-12-02 1927-07-29 1753-09-27 2079-06-20 1967-07-22 1854-02-23 1606-08-11 1897-10-28 1789-02-26',1772625795000,1772625795000,20000,4,'4542',4,20000);
INSERT INTO sprints VALUES('70a8e85450444ed5caed','slack:Udi','slack:T1','1755-04-24 1863-03-16 1641-01-19 2097-05-04 1716-05-19 1741-04-09 1849-12-25 1624-10-22 1881-07-24 1986-02-03 1915-01-29 1655-09-26 1966-08-25 1793-07-21 2022-08-07 1862-02-05 1910-03-21 1824-11-11 1765-05-21 1734-02-28 2063-10-30 1866-06-09 1890-04-29 1901-04-21 1625-10-07 2035-02-01 2068-08-23 1677-12-17 1690-06-27 1978-06-21 1984-05-28 1947-05-07 1605-12-17 2081-01-13 1658-04-25 1842-01-28 2047-07-07 1840-03-22 1993-04-08 1876-09-21 1872-09-16 2047-05-12 1939-03-16 1716-03-23 1850-01-20 1809-10-15 1910-07-21 1666-05-10 1992-12-25 1724-03-25 1756-08-29 1608-11-30 1636-01-18 1819-08-15 1835-01-10 2091-12-03 1918-03-17 1980-04-22 2075-07-29 2070-04-13 1960-11-24 1703-04-16 2051-05-23 1767-01-18 1894-02-11 1799-05-09 1949-08-02 1856-01-08 1985-03-05 2063-11-18 1745-09-15 1785-02-05 2088-09-08 1830-11-22 1841-05-07 1766-04-29 1633-05-25 1797-09-11 1809-08-04 1915-09-02 1898-10-02 1833-10-27 1778-11-18 1995-06-10 2075-11-03 2062-04-27 1804-11-14 1855-11-16 1778-09-17 1643-07-27 1974-11-26 2040-10-16 1914-12-16 1767-08-03 1854-06-03 1647-12-21 2038-07-01 1984-08-05 1985-07-15 1893-06-12 1831-11-18 1804-12-26 1793-02-25 1723-12-11 1610-12-01 1625-07-04 1972-08-27 1651-10-16 1827-01-11 1932-11-07 1797-06-23 1991-08-12 1891-09-06 1838-05-11 1607-11-21 1731-08-25 2012-06-08 1603-11-26 1613-02-23 1981-08-15 1719-10-16 2082-01-09 1932-05-19 1976-11-18 1912-01-24 1845-04-30 1822-12-30 2047-03-22 1718-04-22 1799-05-19 1659-04-18 1867-02-17 1996-04-22 2074-11-20 1935-01-13 1810-09-12 1617-04-02 1872-06-02 1979-02-11 1850-08-28 1666-11-05 2031-11-14 1737-04-19 1787-10-08 1987-08-14 1713-02-08 2061-09-11 1773-02-11 1601-02-07 1626-04-19',1772625819000,1772625819000,NULL,1,'4',1,2000);
INSERT INTO sprints VALUES('62b8dbcb0f7190bbae01','slack:Ufay','slack:T1','1609-08-09 1791-06-30 1971-08-26 2078-04-09 1805-10-23 2086-01-02 1881-10-10 1844-09-02 1769-11-07 1718-08-23 2046-10-10 1760-10-26 1657-04-19 1769-04-02 1903-06-14 2067-11-22 1623-10-05 1643-07-15 1944-12-25 1812-05-19 1918-06-08 1694-06-10 1794-03-12 1919-01-26 1652-05-23 1824-01-13 2026-03-30 2040-06-06 1770-11-13 1779-05-07 1851-03-13 1611-11-09 2084-03-12 1634-11-13 1641-02-15 1791-05-16 1963-08-16 1733-12-15 1676-01-27 2022-08-09 1832-09-06 1823-04-19 2084-06-26 1860-06-23 1926-01-22 1918-03-12 1843-11-03 1873-12-18 1909-06-08 2085-01-22 1813-09-14 1650-11-29 1725-12-27 1646-10-08 1978-11-03 2025-03-06 1885-03-23 1842-02-25 1665-12-23 1706-11-18',1772625821000,1772625821000,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE installations (space_id text primary key, sealed_token text not null, installed_at bigint not null);
INSERT INTO installations VALUES('slack:T1','IWbRQAWcn32bUUhtvHiYPYsO/FuwL0iYMRhy0Z1EzWDcQdWyEIyvWq2ZycjO',1);
CREATE TABLE shares (id text primary key, shared_at bigint not null);
INSERT INTO shares VALUES('f62b405fd92cd8fe8ebb21c186aa74d9d5e1a76430de1378d43d783e8c8bdc98',1772625610000);
INSERT INTO shares VALUES('8a191da7f4c11e0959846902721623257542b3438a8e6f4494a8b1a53e918d4f',1772625815000);
INSERT INTO shares VALUES('9467c3f6875669e1dc43e77ee30fbeff6327924388ad59bc06f4bb33f309a4e2',1772625610000);
INSERT INTO shares VALUES('2109f208f5e9a5259d986ded9e42d05a45e5de895cf1dca82aa4b8aadb117629',1772625815000);
CREATE TABLE hints (
    round_id text not null references rounds (id) on delete cascade, user_id text not null,
    primary key (round_id, user_id));
INSERT INTO hints VALUES('708b699fe169bb452298','discord:25199');
INSERT INTO hints VALUES('d0b747fe7d1c74450441','discord:25199');
INSERT INTO hints VALUES('29a37c7de31b2e35e518','discord:25199');
INSERT INTO hints VALUES('ad9ec15dd8b2505b6ecb','slack:Ubo');
INSERT INTO hints VALUES('02d2432bbec27b1ca098','slack:Ubo');
INSERT INTO hints VALUES('a0c3488c35aafb0ab021','slack:Ubo');
CREATE TABLE marks (mark text primary key, expires_at bigint not null);
INSERT INTO marks VALUES('6759fdaf631789ce39e9ec8c5b1ce74c35531d8149ade7cb10e29a07f8158f92',1772719200000);
INSERT INTO marks VALUES('c8c55a320b8bcbd9b1fa195e2f93e5024347127740ff3a07c2bd1adfb00f186c',1772719200000);
INSERT INTO marks VALUES('6833a9e56bbfaefbf21bafdda563a4f3f81ecefc5159b45e07ad425cd5fb0e0e',1772625995000);
INSERT INTO marks VALUES('dbefdb08caf7b5d261cebec88c5cc8e6648e46bdedd1502a65e1b189e3cdfc63',1772626001000);
CREATE TABLE passes (
    user_id text not null, lesson bigint not null, variant text not null,
    primary key (user_id, lesson, variant));
INSERT INTO passes VALUES('discord:25465',0,'doomsday');
INSERT INTO passes VALUES('slack:Ucy',0,'doomsday');
CREATE TABLE trials (user_id text primary key, id text not null, questions text not null, answers text not null, shown_at bigint);
INSERT INTO trials VALUES('discord:6382689','297dfe1e889155752b62','[{"entrant":0,"year":80},{"entrant":0,"year":80},{"entrant":1,"year":95},{"entrant":1,"year":32},{"entrant":2,"year":67},{"entrant":2,"year":71},{"entrant":1,"year":22},{"entrant":0,"year":26},{"entrant":2,"year":18},{"entrant":2,"year":77},{"entrant":0,"year":69},{"entrant":1,"year":73},{"entrant":1,"year":48},{"entrant":0,"year":56},{"entrant":2,"year":52},{"entrant":2,"year":65},{"entrant":0,"year":57},{"entrant":1,"year":61},{"entrant":2,"year":37},{"entrant":0,"year":41},{"entrant":1,"year":33},{"entrant":2,"year":58},{"entrant":1,"year":54},{"entrant":0,"year":50}]','[]',1772625630000);
INSERT INTO trials VALUES('slack:Uada','fd6f46d5d7d51be7b8c5','[{"entrant":0,"year":45},{"entrant":0,"year":70},{"entrant":1,"year":41},{"entrant":1,"year":61},{"entrant":2,"year":54},{"entrant":2,"year":90},{"entrant":0,"year":56},{"entrant":2,"year":60},{"entrant":1,"year":64},{"entrant":1,"year":50},{"entrant":0,"year":54},{"entrant":2,"year":46},{"entrant":2,"year":92},{"entrant":0,"year":88},{"entrant":1,"year":84},{"entrant":1,"year":87},{"entrant":0,"year":83},{"entrant":2,"year":79},{"entrant":2,"year":56},{"entrant":0,"year":64},{"entrant":1,"year":60},{"entrant":0,"year":31},{"entrant":2,"year":27},{"entrant":1,"year":35}]','[]',1772625630000);
CREATE TABLE ranks (user_id text primary key, rank text not null, reached_at bigint not null);
INSERT INTO ranks VALUES('discord:6382689','conway',1772625720000);
INSERT INTO ranks VALUES('discord:25705','first-date',1772625815000);
INSERT INTO ranks VALUES('slack:Uada','conway',1772625720000);
INSERT INTO ranks VALUES('slack:Udi','first-date',1772625815000);
CREATE INDEX spaces_due on spaces (daily_due_at) where daily_due_at is not null;
CREATE INDEX members_user on members (user_id);
CREATE UNIQUE INDEX games_one_per_channel on games (space_id, channel_id) where ending is null;
CREATE INDEX games_due on games (due_at) where due_at is not null;
CREATE INDEX games_starter on games (starter_id);
CREATE INDEX players_user on players (user_id);
CREATE INDEX tallies_user on tallies (user_id);
CREATE INDEX records_user on records (user_id);
CREATE INDEX sprints_user on sprints (user_id, score);
CREATE INDEX sprints_board on sprints (space_id, user_id, score);
CREATE INDEX games_space on games (space_id);
CREATE INDEX spaces_departed on spaces (delete_at) where delete_at is not null;
CREATE INDEX hints_user on hints (user_id);
CREATE INDEX marks_expiry on marks (expires_at);
CREATE INDEX attempts_recent on attempts (user_id, skill, answered_at, item, method, outcome, elapsed_ms, slip, is_narrow);
CREATE INDEX answers_user on answers (user_id, answered_at);
CREATE INDEX dailies_user on dailies (user_id, started_at);
CREATE INDEX sprints_recent on sprints (user_id, started_at);
COMMIT;
