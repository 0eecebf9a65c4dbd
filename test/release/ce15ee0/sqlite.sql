PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE IF NOT EXISTS "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
INSERT INTO kysely_migration VALUES('001-games','2026-12-18T02:58:56.925Z');
INSERT INTO kysely_migration VALUES('002-coach','2026-12-18T02:58:56.926Z');
INSERT INTO kysely_migration VALUES('003-hosting','2026-12-18T02:58:56.927Z');
CREATE TABLE IF NOT EXISTS "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
INSERT INTO kysely_migration_lock VALUES('migration_lock',0);
CREATE TABLE users (
    id text primary key, method text, system text, date_order text, time_zone text);
INSERT INTO users VALUES('discord:6382689','wang',NULL,'day-first','Europe/Paris');
INSERT INTO users VALUES('slack:Uada','wang',NULL,'day-first','Europe/Paris');
CREATE TABLE spaces (
    id text primary key, time_zone text not null, secret text not null,
    daily_channel_id text, daily_hour bigint, daily_due_at bigint, delete_at bigint);
INSERT INTO spaces VALUES('discord:1','Europe/London','af4dd165b416418cd3808e40f301f7de08a3434ca3755dcaab988da16577be14','discord:13',9,1772701200000,NULL);
INSERT INTO spaces VALUES('slack:T1','Europe/London','b0a9b1664475930a84dd3790778eb260bf815401622c125d0229d321d26fcd49','slack:C13',9,1772701200000,NULL);
CREATE TABLE members (
    space_id text not null references spaces (id) on delete cascade,
    user_id text not null, name text not null,
    primary key (space_id, user_id));
INSERT INTO members VALUES('discord:1','discord:6382689','ada');
INSERT INTO members VALUES('discord:1','discord:25199','bo');
INSERT INTO members VALUES('discord:1','discord:28720','p0');
INSERT INTO members VALUES('discord:1','discord:28721','p1');
INSERT INTO members VALUES('discord:1','discord:28722','p2');
INSERT INTO members VALUES('discord:1','discord:28723','p3');
INSERT INTO members VALUES('discord:1','discord:28724','p4');
INSERT INTO members VALUES('discord:1','discord:28725','p5');
INSERT INTO members VALUES('discord:1','discord:28726','p6');
INSERT INTO members VALUES('discord:1','discord:28727','p7');
INSERT INTO members VALUES('discord:1','discord:28728','p8');
INSERT INTO members VALUES('discord:1','discord:28729','p9');
INSERT INTO members VALUES('slack:T1','slack:Uada','ada');
INSERT INTO members VALUES('slack:T1','slack:Ubo','bo');
INSERT INTO members VALUES('slack:T1','slack:Up0','p0');
INSERT INTO members VALUES('slack:T1','slack:Up1','p1');
INSERT INTO members VALUES('slack:T1','slack:Up2','p2');
INSERT INTO members VALUES('slack:T1','slack:Up3','p3');
INSERT INTO members VALUES('slack:T1','slack:Up4','p4');
INSERT INTO members VALUES('slack:T1','slack:Up5','p5');
INSERT INTO members VALUES('slack:T1','slack:Up6','p6');
INSERT INTO members VALUES('slack:T1','slack:Up7','p7');
INSERT INTO members VALUES('slack:T1','slack:Up8','p8');
INSERT INTO members VALUES('slack:T1','slack:Up9','p9');
CREATE TABLE games (
    id text primary key,
    space_id text not null references spaces (id) on delete cascade,
    channel_id text not null, starter_id text, created_at bigint not null,
    kind text not null, rounds bigint not null, seconds bigint not null,
    first_year bigint not null, last_year bigint not null, calendar text not null, sign text not null,
    ranked bigint not null, phase text not null, round_id text, round_number bigint not null,
    idle_rounds bigint not null, due_at bigint, retry_at bigint not null, ending text, claimed_by text, claimed_until bigint not null default 0);
INSERT INTO games VALUES('4544cbd7a45c96d3182a','discord:1','discord:11','discord:6382689',1772539200000,'yearshare',1,20,1900,2099,'gregorian','positive',1,'over','ec5986047461e9ed6ade',1,0,NULL,0,'finished','264f41068b2ce25f7a83',1772539204000);
INSERT INTO games VALUES('0aa08ff5b59f8eaccac9','discord:1','discord:11','discord:6382689',1772539205500,'date',10,30,1900,2099,'gregorian','positive',1,'over','b70ade54c26f6eba021f',10,0,NULL,0,'finished','264f41068b2ce25f7a83',1772539259000);
INSERT INTO games VALUES('7f90a1d7c011ee560e66','slack:T1','slack:C11','slack:Uada',1772539489500,'yearshare',1,20,1900,2099,'gregorian','positive',1,'over','210a80010dbea5e46052',1,0,NULL,0,'finished','264f41068b2ce25f7a83',1772539493500);
INSERT INTO games VALUES('d25b48e40ab901536e48','slack:T1','slack:C11','slack:Uada',1772539495000,'date',10,30,1900,2099,'gregorian','positive',1,'over','569ea4f2ccfad179d234',10,0,NULL,0,'finished','264f41068b2ce25f7a83',1772539548500);
INSERT INTO games VALUES('4502c2bd6442efdb1bd4','discord:1','discord:11','discord:6382689',1772625628000,'date',3,120,1900,2099,'gregorian','positive',1,'open','96f390755590347ac0d1',2,0,1772625754500,0,NULL,'264f41068b2ce25f7a83',1772625637500);
INSERT INTO games VALUES('65a9a004a6afb38a8864','slack:T1','slack:C11','slack:Uada',1772625633500,'date',3,120,1900,2099,'gregorian','positive',1,'open','77778905a6916bc14a65',2,0,1772625760000,0,NULL,'264f41068b2ce25f7a83',1772625643000);
INSERT INTO games VALUES('694e841817deeeb8e2dd','discord:1','discord:12','discord:6382689',1772625639000,'doomsday',1,25,1900,2099,'gregorian','positive',1,'lobby',NULL,0,0,1772625654000,0,NULL,NULL,0);
INSERT INTO games VALUES('ae90f64c950476596d8f','slack:T1','slack:C12','slack:Uada',1772625639000,'doomsday',1,25,1900,2099,'gregorian','positive',1,'lobby',NULL,0,0,1772625654000,0,NULL,NULL,0);
CREATE TABLE rounds (
    id text primary key,
    game_id text not null references games (id) on delete cascade,
    number bigint not null, year bigint not null, month bigint not null, day bigint not null,
    sent_at bigint, message_id text, opened_at bigint, closed_at bigint,
    unique (game_id, number));
INSERT INTO rounds VALUES('ec5986047461e9ed6ade','4544cbd7a45c96d3182a',1,1972,4,4,1772539200000,'1478361297715200023',1772539200000,1772539201500);
INSERT INTO rounds VALUES('bf6542b22adc75fe976b','0aa08ff5b59f8eaccac9',1,2070,10,27,1772539205500,'1478361320783872054',1772539205500,1772539207000);
INSERT INTO rounds VALUES('edf6a28d168de672459d','0aa08ff5b59f8eaccac9',2,2070,11,11,1772539211000,'1478361343852544059',1772539211000,1772539212500);
INSERT INTO rounds VALUES('378f1e8ec7d67a7e36a2','0aa08ff5b59f8eaccac9',3,1984,5,13,1772539216500,'1478361366921216064',1772539216500,1772539218000);
INSERT INTO rounds VALUES('c2b622968e6cb4abe5a6','0aa08ff5b59f8eaccac9',4,2005,7,18,1772539222000,'1478361389989888069',1772539222000,1772539223500);
INSERT INTO rounds VALUES('5b0b639cb040c26bcf6d','0aa08ff5b59f8eaccac9',5,1922,11,18,1772539227500,'1478361413058560074',1772539227500,1772539229000);
INSERT INTO rounds VALUES('219a042f6e77e411e3ca','0aa08ff5b59f8eaccac9',6,1997,5,27,1772539233000,'1478361436127232079',1772539233000,1772539234500);
INSERT INTO rounds VALUES('242b6fe50ee174d3513c','0aa08ff5b59f8eaccac9',7,1990,12,17,1772539238500,'1478361459195904084',1772539238500,1772539240000);
INSERT INTO rounds VALUES('2d2d9bf789d8d429f76c','0aa08ff5b59f8eaccac9',8,2005,4,5,1772539244000,'1478361482264576089',1772539244000,1772539245500);
INSERT INTO rounds VALUES('cdbaa890b8b7dba84320','0aa08ff5b59f8eaccac9',9,1955,5,12,1772539249500,'1478361505333248094',1772539249500,1772539251000);
INSERT INTO rounds VALUES('b70ade54c26f6eba021f','0aa08ff5b59f8eaccac9',10,1916,2,24,1772539255000,'1478361528401920099',1772539255000,1772539256500);
INSERT INTO rounds VALUES('210a80010dbea5e46052','7f90a1d7c011ee560e66',1,1971,4,4,1772539489500,'1772539489.500011',1772539489500,1772539491000);
INSERT INTO rounds VALUES('1ad973c4c7dddf048933','d25b48e40ab901536e48',1,1954,6,21,1772539495000,'1772539495.000055',1772539495000,1772539496500);
INSERT INTO rounds VALUES('ea42aec15ab09a245187','d25b48e40ab901536e48',2,2082,7,18,1772539500500,'1772539500.500062',1772539500500,1772539502000);
INSERT INTO rounds VALUES('e8d5f1550ef4040351ed','d25b48e40ab901536e48',3,2070,5,19,1772539506000,'1772539506.000069',1772539506000,1772539507500);
INSERT INTO rounds VALUES('e00beed40cda4985ea85','d25b48e40ab901536e48',4,1903,5,15,1772539511500,'1772539511.500076',1772539511500,1772539513000);
INSERT INTO rounds VALUES('2bf08396b0ed8680b097','d25b48e40ab901536e48',5,2076,11,29,1772539517000,'1772539517.000083',1772539517000,1772539518500);
INSERT INTO rounds VALUES('7c8abf408bf86441255b','d25b48e40ab901536e48',6,2073,1,11,1772539522500,'1772539522.500090',1772539522500,1772539524000);
INSERT INTO rounds VALUES('8f081aaca0c0791eea35','d25b48e40ab901536e48',7,2078,10,5,1772539528000,'1772539528.000097',1772539528000,1772539529500);
INSERT INTO rounds VALUES('d0086ae67db62dccda24','d25b48e40ab901536e48',8,2020,4,18,1772539533500,'1772539533.500104',1772539533500,1772539535000);
INSERT INTO rounds VALUES('db36ca4598bde279565d','d25b48e40ab901536e48',9,2089,10,13,1772539539000,'1772539539.000111',1772539539000,1772539540500);
INSERT INTO rounds VALUES('569ea4f2ccfad179d234','d25b48e40ab901536e48',10,1969,7,20,1772539544500,'1772539544.500118',1772539544500,1772539546000);
INSERT INTO rounds VALUES('813692555165ce01ae7b','4502c2bd6442efdb1bd4',1,1902,1,30,1772625628000,'1478723803021312241',1772625628000,1772625629500);
INSERT INTO rounds VALUES('96f390755590347ac0d1','4502c2bd6442efdb1bd4',2,1921,3,2,1772625633500,'1478723826089984246',1772625633500,NULL);
INSERT INTO rounds VALUES('c24189deeacb374b86e8','65a9a004a6afb38a8864',1,1902,8,20,1772625633500,'1772625633.500340',1772625633500,1772625635000);
INSERT INTO rounds VALUES('77778905a6916bc14a65','65a9a004a6afb38a8864',2,1908,9,30,1772625639000,'1772625639.000347',1772625639000,NULL);
CREATE TABLE players (
    game_id text not null references games (id) on delete cascade,
    user_id text not null, new_best_ms bigint, new_best_points bigint,
    primary key (game_id, user_id));
INSERT INTO players VALUES('4544cbd7a45c96d3182a','discord:6382689',1000,975);
INSERT INTO players VALUES('4544cbd7a45c96d3182a','discord:25199',1100,973);
INSERT INTO players VALUES('4544cbd7a45c96d3182a','discord:28720',1200,970);
INSERT INTO players VALUES('4544cbd7a45c96d3182a','discord:28721',1300,968);
INSERT INTO players VALUES('4544cbd7a45c96d3182a','discord:28722',1400,965);
INSERT INTO players VALUES('4544cbd7a45c96d3182a','discord:28723',1500,963);
INSERT INTO players VALUES('4544cbd7a45c96d3182a','discord:28724',1600,960);
INSERT INTO players VALUES('4544cbd7a45c96d3182a','discord:28725',1700,958);
INSERT INTO players VALUES('4544cbd7a45c96d3182a','discord:28726',1800,955);
INSERT INTO players VALUES('4544cbd7a45c96d3182a','discord:28727',1900,953);
INSERT INTO players VALUES('4544cbd7a45c96d3182a','discord:28728',2000,950);
INSERT INTO players VALUES('4544cbd7a45c96d3182a','discord:28729',2100,948);
INSERT INTO players VALUES('0aa08ff5b59f8eaccac9','discord:6382689',1000,9830);
INSERT INTO players VALUES('0aa08ff5b59f8eaccac9','discord:25199',1100,8588);
INSERT INTO players VALUES('7f90a1d7c011ee560e66','slack:Uada',1000,975);
INSERT INTO players VALUES('7f90a1d7c011ee560e66','slack:Ubo',1100,973);
INSERT INTO players VALUES('7f90a1d7c011ee560e66','slack:Up0',1200,970);
INSERT INTO players VALUES('7f90a1d7c011ee560e66','slack:Up1',1300,968);
INSERT INTO players VALUES('7f90a1d7c011ee560e66','slack:Up2',1400,965);
INSERT INTO players VALUES('7f90a1d7c011ee560e66','slack:Up3',1500,963);
INSERT INTO players VALUES('7f90a1d7c011ee560e66','slack:Up4',1600,960);
INSERT INTO players VALUES('7f90a1d7c011ee560e66','slack:Up5',1700,958);
INSERT INTO players VALUES('7f90a1d7c011ee560e66','slack:Up6',1800,955);
INSERT INTO players VALUES('7f90a1d7c011ee560e66','slack:Up7',1900,953);
INSERT INTO players VALUES('7f90a1d7c011ee560e66','slack:Up8',2000,950);
INSERT INTO players VALUES('7f90a1d7c011ee560e66','slack:Up9',2100,948);
INSERT INTO players VALUES('d25b48e40ab901536e48','slack:Uada',1000,9830);
INSERT INTO players VALUES('d25b48e40ab901536e48','slack:Ubo',1100,8588);
INSERT INTO players VALUES('4502c2bd6442efdb1bd4','discord:6382689',NULL,NULL);
INSERT INTO players VALUES('4502c2bd6442efdb1bd4','discord:25199',NULL,NULL);
INSERT INTO players VALUES('65a9a004a6afb38a8864','slack:Uada',NULL,NULL);
INSERT INTO players VALUES('65a9a004a6afb38a8864','slack:Ubo',NULL,NULL);
INSERT INTO players VALUES('694e841817deeeb8e2dd','discord:6382689',NULL,NULL);
INSERT INTO players VALUES('ae90f64c950476596d8f','slack:Uada',NULL,NULL);
CREATE TABLE answers (
    round_id text not null references rounds (id) on delete cascade,
    user_id text not null, choice bigint not null, correct bigint not null,
    elapsed_ms bigint not null, points bigint not null,
    primary key (round_id, user_id));
INSERT INTO answers VALUES('ec5986047461e9ed6ade','discord:6382689',6,1,1000,975);
INSERT INTO answers VALUES('ec5986047461e9ed6ade','discord:25199',6,1,1100,973);
INSERT INTO answers VALUES('ec5986047461e9ed6ade','discord:28720',6,1,1200,970);
INSERT INTO answers VALUES('ec5986047461e9ed6ade','discord:28721',6,1,1300,968);
INSERT INTO answers VALUES('ec5986047461e9ed6ade','discord:28722',6,1,1400,965);
INSERT INTO answers VALUES('ec5986047461e9ed6ade','discord:28723',6,1,1500,963);
INSERT INTO answers VALUES('ec5986047461e9ed6ade','discord:28724',6,1,1600,960);
INSERT INTO answers VALUES('ec5986047461e9ed6ade','discord:28725',6,1,1700,958);
INSERT INTO answers VALUES('ec5986047461e9ed6ade','discord:28726',6,1,1800,955);
INSERT INTO answers VALUES('ec5986047461e9ed6ade','discord:28727',6,1,1900,953);
INSERT INTO answers VALUES('ec5986047461e9ed6ade','discord:28728',6,1,2000,950);
INSERT INTO answers VALUES('ec5986047461e9ed6ade','discord:28729',6,1,2100,948);
INSERT INTO answers VALUES('bf6542b22adc75fe976b','discord:6382689',1,1,1000,983);
INSERT INTO answers VALUES('bf6542b22adc75fe976b','discord:25199',1,1,1100,982);
INSERT INTO answers VALUES('edf6a28d168de672459d','discord:6382689',2,1,1000,983);
INSERT INTO answers VALUES('edf6a28d168de672459d','discord:25199',3,0,1100,-250);
INSERT INTO answers VALUES('378f1e8ec7d67a7e36a2','discord:6382689',0,1,1000,983);
INSERT INTO answers VALUES('378f1e8ec7d67a7e36a2','discord:25199',0,1,1100,982);
INSERT INTO answers VALUES('c2b622968e6cb4abe5a6','discord:6382689',1,1,1000,983);
INSERT INTO answers VALUES('c2b622968e6cb4abe5a6','discord:25199',1,1,1100,982);
INSERT INTO answers VALUES('5b0b639cb040c26bcf6d','discord:6382689',6,1,1000,983);
INSERT INTO answers VALUES('5b0b639cb040c26bcf6d','discord:25199',6,1,1100,982);
INSERT INTO answers VALUES('219a042f6e77e411e3ca','discord:6382689',2,1,1000,983);
INSERT INTO answers VALUES('219a042f6e77e411e3ca','discord:25199',2,1,1100,982);
INSERT INTO answers VALUES('242b6fe50ee174d3513c','discord:6382689',1,1,1000,983);
INSERT INTO answers VALUES('242b6fe50ee174d3513c','discord:25199',1,1,1100,982);
INSERT INTO answers VALUES('2d2d9bf789d8d429f76c','discord:6382689',2,1,1000,983);
INSERT INTO answers VALUES('2d2d9bf789d8d429f76c','discord:25199',2,1,1100,982);
INSERT INTO answers VALUES('cdbaa890b8b7dba84320','discord:6382689',4,1,1000,983);
INSERT INTO answers VALUES('cdbaa890b8b7dba84320','discord:25199',4,1,1100,982);
INSERT INTO answers VALUES('b70ade54c26f6eba021f','discord:6382689',4,1,1000,983);
INSERT INTO answers VALUES('b70ade54c26f6eba021f','discord:25199',4,1,1100,982);
INSERT INTO answers VALUES('210a80010dbea5e46052','slack:Uada',4,1,1000,975);
INSERT INTO answers VALUES('210a80010dbea5e46052','slack:Ubo',4,1,1100,973);
INSERT INTO answers VALUES('210a80010dbea5e46052','slack:Up0',4,1,1200,970);
INSERT INTO answers VALUES('210a80010dbea5e46052','slack:Up1',4,1,1300,968);
INSERT INTO answers VALUES('210a80010dbea5e46052','slack:Up2',4,1,1400,965);
INSERT INTO answers VALUES('210a80010dbea5e46052','slack:Up3',4,1,1500,963);
INSERT INTO answers VALUES('210a80010dbea5e46052','slack:Up4',4,1,1600,960);
INSERT INTO answers VALUES('210a80010dbea5e46052','slack:Up5',4,1,1700,958);
INSERT INTO answers VALUES('210a80010dbea5e46052','slack:Up6',4,1,1800,955);
INSERT INTO answers VALUES('210a80010dbea5e46052','slack:Up7',4,1,1900,953);
INSERT INTO answers VALUES('210a80010dbea5e46052','slack:Up8',4,1,2000,950);
INSERT INTO answers VALUES('210a80010dbea5e46052','slack:Up9',4,1,2100,948);
INSERT INTO answers VALUES('1ad973c4c7dddf048933','slack:Uada',1,1,1000,983);
INSERT INTO answers VALUES('1ad973c4c7dddf048933','slack:Ubo',1,1,1100,982);
INSERT INTO answers VALUES('ea42aec15ab09a245187','slack:Uada',6,1,1000,983);
INSERT INTO answers VALUES('ea42aec15ab09a245187','slack:Ubo',0,0,1100,-250);
INSERT INTO answers VALUES('e8d5f1550ef4040351ed','slack:Uada',1,1,1000,983);
INSERT INTO answers VALUES('e8d5f1550ef4040351ed','slack:Ubo',1,1,1100,982);
INSERT INTO answers VALUES('e00beed40cda4985ea85','slack:Uada',5,1,1000,983);
INSERT INTO answers VALUES('e00beed40cda4985ea85','slack:Ubo',5,1,1100,982);
INSERT INTO answers VALUES('2bf08396b0ed8680b097','slack:Uada',0,1,1000,983);
INSERT INTO answers VALUES('2bf08396b0ed8680b097','slack:Ubo',0,1,1100,982);
INSERT INTO answers VALUES('7c8abf408bf86441255b','slack:Uada',3,1,1000,983);
INSERT INTO answers VALUES('7c8abf408bf86441255b','slack:Ubo',3,1,1100,982);
INSERT INTO answers VALUES('8f081aaca0c0791eea35','slack:Uada',3,1,1000,983);
INSERT INTO answers VALUES('8f081aaca0c0791eea35','slack:Ubo',3,1,1100,982);
INSERT INTO answers VALUES('d0086ae67db62dccda24','slack:Uada',6,1,1000,983);
INSERT INTO answers VALUES('d0086ae67db62dccda24','slack:Ubo',6,1,1100,982);
INSERT INTO answers VALUES('db36ca4598bde279565d','slack:Uada',4,1,1000,983);
INSERT INTO answers VALUES('db36ca4598bde279565d','slack:Ubo',4,1,1100,982);
INSERT INTO answers VALUES('569ea4f2ccfad179d234','slack:Uada',0,1,1000,983);
INSERT INTO answers VALUES('569ea4f2ccfad179d234','slack:Ubo',0,1,1100,982);
INSERT INTO answers VALUES('813692555165ce01ae7b','discord:6382689',4,1,1200,995);
INSERT INTO answers VALUES('813692555165ce01ae7b','discord:25199',4,1,2400,990);
INSERT INTO answers VALUES('96f390755590347ac0d1','discord:6382689',3,1,1200,995);
INSERT INTO answers VALUES('c24189deeacb374b86e8','slack:Uada',3,1,1200,995);
INSERT INTO answers VALUES('c24189deeacb374b86e8','slack:Ubo',3,1,2400,990);
INSERT INTO answers VALUES('77778905a6916bc14a65','slack:Uada',3,1,1200,995);
CREATE TABLE tallies (
    space_id text not null references spaces (id) on delete cascade,
    kind text not null, period text not null, user_id text not null,
    points bigint not null, answered bigint not null, correct bigint not null, correct_ms bigint not null,
    primary key (space_id, kind, period, user_id));
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03-02','discord:6382689',975,1,1,1000);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03-02','discord:25199',973,1,1,1100);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03-02','discord:28720',970,1,1,1200);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03-02','discord:28721',968,1,1,1300);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03-02','discord:28722',965,1,1,1400);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03-02','discord:28723',963,1,1,1500);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03-02','discord:28724',960,1,1,1600);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03-02','discord:28725',958,1,1,1700);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03-02','discord:28726',955,1,1,1800);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03-02','discord:28727',953,1,1,1900);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03-02','discord:28728',950,1,1,2000);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03-02','discord:28729',948,1,1,2100);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03','discord:6382689',975,1,1,1000);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03','discord:25199',973,1,1,1100);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03','discord:28720',970,1,1,1200);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03','discord:28721',968,1,1,1300);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03','discord:28722',965,1,1,1400);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03','discord:28723',963,1,1,1500);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03','discord:28724',960,1,1,1600);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03','discord:28725',958,1,1,1700);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03','discord:28726',955,1,1,1800);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03','discord:28727',953,1,1,1900);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03','discord:28728',950,1,1,2000);
INSERT INTO tallies VALUES('discord:1','yearshare','2026-03','discord:28729',948,1,1,2100);
INSERT INTO tallies VALUES('discord:1','yearshare','all','discord:6382689',975,1,1,1000);
INSERT INTO tallies VALUES('discord:1','yearshare','all','discord:25199',973,1,1,1100);
INSERT INTO tallies VALUES('discord:1','yearshare','all','discord:28720',970,1,1,1200);
INSERT INTO tallies VALUES('discord:1','yearshare','all','discord:28721',968,1,1,1300);
INSERT INTO tallies VALUES('discord:1','yearshare','all','discord:28722',965,1,1,1400);
INSERT INTO tallies VALUES('discord:1','yearshare','all','discord:28723',963,1,1,1500);
INSERT INTO tallies VALUES('discord:1','yearshare','all','discord:28724',960,1,1,1600);
INSERT INTO tallies VALUES('discord:1','yearshare','all','discord:28725',958,1,1,1700);
INSERT INTO tallies VALUES('discord:1','yearshare','all','discord:28726',955,1,1,1800);
INSERT INTO tallies VALUES('discord:1','yearshare','all','discord:28727',953,1,1,1900);
INSERT INTO tallies VALUES('discord:1','yearshare','all','discord:28728',950,1,1,2000);
INSERT INTO tallies VALUES('discord:1','yearshare','all','discord:28729',948,1,1,2100);
INSERT INTO tallies VALUES('discord:1','date','2026-03-02','discord:6382689',10825,11,11,11200);
INSERT INTO tallies VALUES('discord:1','date','2026-03-02','discord:25199',9578,11,10,12300);
INSERT INTO tallies VALUES('discord:1','date','2026-03','discord:6382689',10825,11,11,11200);
INSERT INTO tallies VALUES('discord:1','date','2026-03','discord:25199',9578,11,10,12300);
INSERT INTO tallies VALUES('discord:1','date','all','discord:6382689',10825,11,11,11200);
INSERT INTO tallies VALUES('discord:1','date','all','discord:25199',9578,11,10,12300);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03-02','slack:Uada',975,1,1,1000);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03-02','slack:Ubo',973,1,1,1100);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03-02','slack:Up0',970,1,1,1200);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03-02','slack:Up1',968,1,1,1300);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03-02','slack:Up2',965,1,1,1400);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03-02','slack:Up3',963,1,1,1500);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03-02','slack:Up4',960,1,1,1600);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03-02','slack:Up5',958,1,1,1700);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03-02','slack:Up6',955,1,1,1800);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03-02','slack:Up7',953,1,1,1900);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03-02','slack:Up8',950,1,1,2000);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03-02','slack:Up9',948,1,1,2100);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03','slack:Uada',975,1,1,1000);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03','slack:Ubo',973,1,1,1100);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03','slack:Up0',970,1,1,1200);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03','slack:Up1',968,1,1,1300);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03','slack:Up2',965,1,1,1400);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03','slack:Up3',963,1,1,1500);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03','slack:Up4',960,1,1,1600);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03','slack:Up5',958,1,1,1700);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03','slack:Up6',955,1,1,1800);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03','slack:Up7',953,1,1,1900);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03','slack:Up8',950,1,1,2000);
INSERT INTO tallies VALUES('slack:T1','yearshare','2026-03','slack:Up9',948,1,1,2100);
INSERT INTO tallies VALUES('slack:T1','yearshare','all','slack:Uada',975,1,1,1000);
INSERT INTO tallies VALUES('slack:T1','yearshare','all','slack:Ubo',973,1,1,1100);
INSERT INTO tallies VALUES('slack:T1','yearshare','all','slack:Up0',970,1,1,1200);
INSERT INTO tallies VALUES('slack:T1','yearshare','all','slack:Up1',968,1,1,1300);
INSERT INTO tallies VALUES('slack:T1','yearshare','all','slack:Up2',965,1,1,1400);
INSERT INTO tallies VALUES('slack:T1','yearshare','all','slack:Up3',963,1,1,1500);
INSERT INTO tallies VALUES('slack:T1','yearshare','all','slack:Up4',960,1,1,1600);
INSERT INTO tallies VALUES('slack:T1','yearshare','all','slack:Up5',958,1,1,1700);
INSERT INTO tallies VALUES('slack:T1','yearshare','all','slack:Up6',955,1,1,1800);
INSERT INTO tallies VALUES('slack:T1','yearshare','all','slack:Up7',953,1,1,1900);
INSERT INTO tallies VALUES('slack:T1','yearshare','all','slack:Up8',950,1,1,2000);
INSERT INTO tallies VALUES('slack:T1','yearshare','all','slack:Up9',948,1,1,2100);
INSERT INTO tallies VALUES('slack:T1','date','2026-03-02','slack:Uada',10825,11,11,11200);
INSERT INTO tallies VALUES('slack:T1','date','2026-03-02','slack:Ubo',9578,11,10,12300);
INSERT INTO tallies VALUES('slack:T1','date','2026-03','slack:Uada',10825,11,11,11200);
INSERT INTO tallies VALUES('slack:T1','date','2026-03','slack:Ubo',9578,11,10,12300);
INSERT INTO tallies VALUES('slack:T1','date','all','slack:Uada',10825,11,11,11200);
INSERT INTO tallies VALUES('slack:T1','date','all','slack:Ubo',9578,11,10,12300);
CREATE TABLE records (
    space_id text not null references spaces (id) on delete cascade,
    kind text not null, user_id text not null,
    mu double precision not null, sigma double precision not null, rated_games bigint not null,
    best_ms bigint, best_points bigint,
    primary key (space_id, kind, user_id));
INSERT INTO records VALUES('discord:1','yearshare','discord:6382689',26.972470968015230142,8.3282689915984171591,1,1000,975);
INSERT INTO records VALUES('discord:1','yearshare','discord:25199',26.776854012509588188,8.3223350712811949847,1,1100,973);
INSERT INTO records VALUES('discord:1','yearshare','discord:28720',26.561675361453382037,8.3158682157724879147,1,1200,970);
INSERT INTO records VALUES('discord:1','yearshare','discord:28721',26.322587971390927208,8.3087657368961735926,1,1300,968);
INSERT INTO records VALUES('discord:1','yearshare','discord:28722',26.053614657570669521,8.3008932050627617371,1,1400,965);
INSERT INTO records VALUES('discord:1','yearshare','discord:28723',25.746216584633231151,8.292070773986036869,1,1500,963);
INSERT INTO records VALUES('discord:1','yearshare','discord:28724',25.387585499539554235,8.2820524744190837651,1,1600,960);
INSERT INTO records VALUES('discord:1','yearshare','discord:28725',24.957228197427138382,8.2704963507906388286,1,1700,958);
INSERT INTO records VALUES('discord:1','yearshare','discord:28726',24.419281569786623008,8.2569334362438944197,1,1800,955);
INSERT INTO records VALUES('discord:1','yearshare','discord:28727',23.702019399599265625,8.2408299654672525491,1,1900,953);
INSERT INTO records VALUES('discord:1','yearshare','discord:28728',22.626126144318231326,8.2226758638882984087,1,2000,950);
INSERT INTO records VALUES('discord:1','yearshare','discord:28729',20.474339633756159172,8.2226758638882984087,1,2100,948);
INSERT INTO records VALUES('discord:1','date','discord:6382689',27.635389493140497308,8.06590141354367951,1,1000,9830);
INSERT INTO records VALUES('discord:1','date','discord:25199',22.364610506859502691,8.06590141354367951,1,1100,8588);
INSERT INTO records VALUES('slack:T1','yearshare','slack:Uada',26.972470968015230142,8.3282689915984171591,1,1000,975);
INSERT INTO records VALUES('slack:T1','yearshare','slack:Ubo',26.776854012509588188,8.3223350712811949847,1,1100,973);
INSERT INTO records VALUES('slack:T1','yearshare','slack:Up0',26.561675361453382037,8.3158682157724879147,1,1200,970);
INSERT INTO records VALUES('slack:T1','yearshare','slack:Up1',26.322587971390927208,8.3087657368961735926,1,1300,968);
INSERT INTO records VALUES('slack:T1','yearshare','slack:Up2',26.053614657570669521,8.3008932050627617371,1,1400,965);
INSERT INTO records VALUES('slack:T1','yearshare','slack:Up3',25.746216584633231151,8.292070773986036869,1,1500,963);
INSERT INTO records VALUES('slack:T1','yearshare','slack:Up4',25.387585499539554235,8.2820524744190837651,1,1600,960);
INSERT INTO records VALUES('slack:T1','yearshare','slack:Up5',24.957228197427138382,8.2704963507906388286,1,1700,958);
INSERT INTO records VALUES('slack:T1','yearshare','slack:Up6',24.419281569786623008,8.2569334362438944197,1,1800,955);
INSERT INTO records VALUES('slack:T1','yearshare','slack:Up7',23.702019399599265625,8.2408299654672525491,1,1900,953);
INSERT INTO records VALUES('slack:T1','yearshare','slack:Up8',22.626126144318231326,8.2226758638882984087,1,2000,950);
INSERT INTO records VALUES('slack:T1','yearshare','slack:Up9',20.474339633756159172,8.2226758638882984087,1,2100,948);
INSERT INTO records VALUES('slack:T1','date','slack:Uada',27.635389493140497308,8.06590141354367951,1,1000,9830);
INSERT INTO records VALUES('slack:T1','date','slack:Ubo',22.364610506859502691,8.06590141354367951,1,1100,8588);
CREATE TABLE dailies (
    space_id text not null references spaces (id) on delete cascade,
    day text not null, user_id text not null, choices text not null, correct bigint not null,
    started_at bigint not null, start_stamp bigint, total_ms bigint,
    streak bigint not null, ranked bigint not null,
    primary key (space_id, day, user_id));
INSERT INTO dailies VALUES('discord:1','2026-03-03','discord:6382689','15315',4,1772539260500,1772539260500,10000,1,1);
INSERT INTO dailies VALUES('discord:1','2026-03-03','discord:25199','15315',4,1772539270500,1772539270500,10000,1,1);
INSERT INTO dailies VALUES('slack:T1','2026-03-03','slack:Uada','11566',4,1772539550000,1772539550000,10000,1,1);
INSERT INTO dailies VALUES('slack:T1','2026-03-03','slack:Ubo','11566',4,1772539560000,1772539560000,10000,1,1);
INSERT INTO dailies VALUES('discord:1','2026-03-04','discord:6382689','40031',4,1772625600000,1772625600000,10000,2,1);
INSERT INTO dailies VALUES('discord:1','2026-03-04','discord:25199','40',1,1772625610000,1772625610000,NULL,0,1);
INSERT INTO dailies VALUES('slack:T1','2026-03-04','slack:Uada','12103',4,1772625614000,1772625614000,10000,2,1);
INSERT INTO dailies VALUES('slack:T1','2026-03-04','slack:Ubo','12',1,1772625624000,1772625624000,NULL,0,1);
CREATE TABLE courses (
    user_id text primary key, method text not null, system text not null,
    lesson bigint not null, position bigint not null);
INSERT INTO courses VALUES('discord:25465','odd11','doomsday',3,2);
INSERT INTO courses VALUES('slack:Ucy','odd11','doomsday',3,2);
CREATE TABLE streaks (user_id text primary key, days bigint not null, last_day text not null);
INSERT INTO streaks VALUES('discord:6382689',1,'2026-03-03');
INSERT INTO streaks VALUES('slack:Uada',1,'2026-03-03');
INSERT INTO streaks VALUES('discord:25199',1,'2026-03-04');
INSERT INTO streaks VALUES('slack:Ubo',1,'2026-03-04');
CREATE TABLE drills (
    user_id text primary key, id text not null, skill text not null, method text not null, system text not null,
    year bigint not null, month bigint not null, day bigint not null, first_choice bigint not null,
    shown_at bigint not null, hints bigint not null, given bigint);
INSERT INTO drills VALUES('discord:6382689','59fb39f9817c4f4b8727','yearshare','wang','doomsday',2014,4,4,0,1772625639000,0,NULL);
INSERT INTO drills VALUES('slack:Uada','1097e793b57ad2ef6a31','yearshare','wang','doomsday',2027,4,4,0,1772625639000,0,NULL);
INSERT INTO drills VALUES('discord:25199','14c349bf5be59fc7973e','yearshare','odd11','doomsday',2075,4,4,0,1772625639000,0,3);
INSERT INTO drills VALUES('slack:Ubo','21fb68bba8e9f5387eb2','yearshare','odd11','doomsday',2052,4,4,0,1772625639000,0,3);
CREATE TABLE attempts (
    user_id text not null, skill text not null, answered_at bigint not null, item bigint,
    method text not null, outcome text not null, elapsed_ms bigint not null, slip text);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772539283500,14,'wang','right',3000,NULL);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772539287000,27,'wang','right',3500,NULL);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772539291000,9,'wang','right',4000,NULL);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772539295500,13,'wang','right',4500,NULL);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772539300500,11,'wang','right',5000,NULL);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772539306000,41,'wang','right',5500,NULL);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772539312000,23,'wang','right',6000,NULL);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772539318500,76,'wang','right',6500,NULL);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772539325500,0,'wang','right',7000,NULL);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772539333000,63,'wang','right',7500,NULL);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772539341000,36,'wang','right',8000,NULL);
INSERT INTO attempts VALUES('discord:6382689','yearshare',1772539349500,25,'wang','right',8500,NULL);
INSERT INTO attempts VALUES('discord:6382689','date',1772539358500,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('discord:6382689','date',1772539367500,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('discord:6382689','date',1772539376500,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('discord:6382689','date',1772539385500,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('discord:6382689','date',1772539394500,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('discord:6382689','date',1772539403500,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('discord:6382689','date',1772539412500,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('discord:6382689','date',1772539421500,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('discord:6382689','date',1772539430500,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('discord:6382689','date',1772539439500,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772539573000,27,'wang','right',3000,NULL);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772539576500,92,'wang','right',3500,NULL);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772539580500,20,'wang','right',4000,NULL);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772539585000,23,'wang','right',4500,NULL);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772539590000,38,'wang','right',5000,NULL);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772539595500,67,'wang','right',5500,NULL);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772539601500,16,'wang','right',6000,NULL);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772539608000,83,'wang','right',6500,NULL);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772539615000,70,'wang','right',7000,NULL);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772539622500,52,'wang','right',7500,NULL);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772539630500,61,'wang','right',8000,NULL);
INSERT INTO attempts VALUES('slack:Uada','yearshare',1772539639000,13,'wang','right',8500,NULL);
INSERT INTO attempts VALUES('slack:Uada','date',1772539648000,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('slack:Uada','date',1772539657000,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('slack:Uada','date',1772539666000,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('slack:Uada','date',1772539675000,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('slack:Uada','date',1772539684000,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('slack:Uada','date',1772539693000,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('slack:Uada','date',1772539702000,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('slack:Uada','date',1772539711000,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('slack:Uada','date',1772539720000,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('slack:Uada','date',1772539729000,NULL,'wang','right',9000,NULL);
INSERT INTO attempts VALUES('discord:25199','yearshare',1772625639000,75,'odd11','wrong',1,NULL);
INSERT INTO attempts VALUES('slack:Ubo','yearshare',1772625639000,52,'odd11','wrong',1,NULL);
CREATE TABLE cards (
    user_id text not null, skill text not null, system text not null, item bigint not null,
    due_at bigint not null, memory text not null,
    primary key (user_id, skill, system, item));
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',14,1772539883500,'{"due":"2026-03-03T12:11:23.500Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:01:23.500Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',27,1772539887000,'{"due":"2026-03-03T12:11:27.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:01:27.000Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',9,1772539891000,'{"due":"2026-03-03T12:11:31.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:01:31.000Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',13,1772539895500,'{"due":"2026-03-03T12:11:35.500Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:01:35.500Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',11,1772539900500,'{"due":"2026-03-03T12:11:40.500Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:01:40.500Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',41,1772539906000,'{"due":"2026-03-03T12:11:46.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:01:46.000Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',23,1772539912000,'{"due":"2026-03-03T12:11:52.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:01:52.000Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',76,1772539918500,'{"due":"2026-03-03T12:11:58.500Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:01:58.500Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',0,1772539925500,'{"due":"2026-03-03T12:12:05.500Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:02:05.500Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',63,1772539933000,'{"due":"2026-03-03T12:12:13.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:02:13.000Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',36,1772539701000,'{"due":"2026-03-03T12:08:21.000Z","stability":1.2931,"difficulty":5.11217071,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":0,"state":1,"last_review":"2026-03-03T12:02:21.000Z"}');
INSERT INTO cards VALUES('discord:6382689','yearshare','doomsday',25,1772539709500,'{"due":"2026-03-03T12:08:29.500Z","stability":1.2931,"difficulty":5.11217071,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":0,"state":1,"last_review":"2026-03-03T12:02:29.500Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',27,1772540173000,'{"due":"2026-03-03T12:16:13.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:06:13.000Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',92,1772540176500,'{"due":"2026-03-03T12:16:16.500Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:06:16.500Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',20,1772540180500,'{"due":"2026-03-03T12:16:20.500Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:06:20.500Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',23,1772540185000,'{"due":"2026-03-03T12:16:25.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:06:25.000Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',38,1772540190000,'{"due":"2026-03-03T12:16:30.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:06:30.000Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',67,1772540195500,'{"due":"2026-03-03T12:16:35.500Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:06:35.500Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',16,1772540201500,'{"due":"2026-03-03T12:16:41.500Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:06:41.500Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',83,1772540208000,'{"due":"2026-03-03T12:16:48.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:06:48.000Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',70,1772540215000,'{"due":"2026-03-03T12:16:55.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:06:55.000Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',52,1772540222500,'{"due":"2026-03-03T12:17:02.500Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-03T12:07:02.500Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',61,1772539990500,'{"due":"2026-03-03T12:13:10.500Z","stability":1.2931,"difficulty":5.11217071,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":0,"state":1,"last_review":"2026-03-03T12:07:10.500Z"}');
INSERT INTO cards VALUES('slack:Uada','yearshare','doomsday',13,1772539999000,'{"due":"2026-03-03T12:13:19.000Z","stability":1.2931,"difficulty":5.11217071,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":0,"state":1,"last_review":"2026-03-03T12:07:19.000Z"}');
INSERT INTO cards VALUES('discord:25199','yearshare','doomsday',75,1772625699000,'{"due":"2026-03-04T12:01:39.000Z","stability":0.212,"difficulty":6.4133,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":0,"state":1,"last_review":"2026-03-04T12:00:39.000Z"}');
INSERT INTO cards VALUES('slack:Ubo','yearshare','doomsday',52,1772625699000,'{"due":"2026-03-04T12:01:39.000Z","stability":0.212,"difficulty":6.4133,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":0,"state":1,"last_review":"2026-03-04T12:00:39.000Z"}');
CREATE TABLE sprints (
    id text primary key, user_id text not null, space_id text references spaces (id) on delete set null,
    dates text not null, started_at bigint not null, start_stamp bigint, elapsed_ms bigint, score bigint);
INSERT INTO sprints VALUES('4e390831f7002283a2e4','discord:6382689','discord:1','1861-04-16 1667-04-23 1978-11-17 1659-08-31 1872-03-07 1684-07-02 1717-01-30 2081-05-04 1705-04-01 2014-10-28 2058-05-18 1981-10-04 1805-09-09 1703-05-27 2031-01-30 1736-06-16 1620-09-09 1987-12-27 1670-08-07 1905-08-21',1772539439500,1772539439500,50000,7);
INSERT INTO sprints VALUES('f6e23fb16ced5c33bc13','slack:Uada','slack:T1','1839-04-29 1968-04-08 1637-08-25 2064-11-10 1861-06-16 2033-01-01 2091-11-14 1624-05-30 2025-10-25 1771-01-18 1784-03-27 1667-01-26 1979-03-13 1896-01-14 1709-06-12 1732-09-26 1648-02-03 2077-09-17 1905-10-16 1972-02-14',1772539729000,1772539729000,50000,7);
INSERT INTO sprints VALUES('ebe8e65db6d222e141d9','discord:25199','discord:1','2036-07-17 1927-12-22 1695-05-04 1686-07-06 1789-02-21 2048-09-28 1951-07-06 1823-01-16 1826-11-06 1687-05-23 2074-04-30 1934-05-02 1657-10-13 1972-11-23 1755-07-22 1986-11-05 2099-07-24 2059-08-20 2088-06-13 1782-10-20',1772625639000,1772625639000,NULL,NULL);
INSERT INTO sprints VALUES('d52192b878c17148be4f','slack:Ubo','slack:T1','1993-09-27 1651-04-26 2088-05-08 1877-08-31 1643-01-30 2004-06-09 1943-06-30 1632-04-21 1607-05-17 1813-08-02 1697-07-01 1896-01-05 2075-11-22 1994-02-28 1901-07-13 1862-08-21 1716-10-11 1952-09-28 1963-02-20 1921-11-11',1772625639000,1772625639000,NULL,NULL);
CREATE TABLE installations (space_id text primary key, sealed_token text not null, installed_at bigint not null);
INSERT INTO installations VALUES('slack:T1','VXXE2p0fCh+wV4bxtY5ThXFVsAZYZ+kYwfu0U9QZaN8QANiGmSkyYlk81Mtb',1);
CREATE INDEX spaces_due on spaces (daily_due_at) where daily_due_at is not null;
CREATE INDEX members_user on members (user_id);
CREATE UNIQUE INDEX games_one_per_channel on games (space_id, channel_id) where ending is null;
CREATE INDEX games_due on games (due_at) where due_at is not null;
CREATE INDEX games_starter on games (starter_id);
CREATE INDEX players_user on players (user_id);
CREATE INDEX answers_user on answers (user_id);
CREATE INDEX tallies_user on tallies (user_id);
CREATE INDEX records_user on records (user_id);
CREATE INDEX dailies_user on dailies (user_id);
CREATE INDEX attempts_recent on attempts (user_id, skill, answered_at);
CREATE INDEX sprints_user on sprints (user_id, score);
CREATE INDEX sprints_board on sprints (space_id, user_id, score);
CREATE INDEX games_space on games (space_id);
CREATE INDEX spaces_departed on spaces (delete_at) where delete_at is not null;
COMMIT;
