CREATE TABLE public.answers (
    round_id text NOT NULL,
    user_id text NOT NULL,
    choice bigint NOT NULL,
    correct bigint NOT NULL,
    elapsed_ms bigint NOT NULL,
    points bigint NOT NULL,
    hinted bigint DEFAULT 0 NOT NULL,
    answered_at bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.attempts (
    user_id text NOT NULL,
    skill text NOT NULL,
    answered_at bigint NOT NULL,
    item bigint,
    method text NOT NULL,
    outcome text NOT NULL,
    elapsed_ms bigint NOT NULL,
    slip text,
    is_narrow bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.cards (
    user_id text NOT NULL,
    skill text NOT NULL,
    system text NOT NULL,
    item bigint NOT NULL,
    due_at bigint NOT NULL,
    memory text NOT NULL
);
CREATE TABLE public.courses (
    user_id text NOT NULL,
    method text NOT NULL,
    system text NOT NULL,
    lesson bigint NOT NULL,
    "position" bigint NOT NULL,
    progress text
);
CREATE TABLE public.dailies (
    space_id text NOT NULL,
    day text NOT NULL,
    user_id text NOT NULL,
    choices text NOT NULL,
    correct bigint NOT NULL,
    started_at bigint NOT NULL,
    start_stamp bigint,
    total_ms bigint,
    streak bigint NOT NULL,
    ranked bigint NOT NULL,
    hints bigint DEFAULT 0 NOT NULL,
    time_zone text DEFAULT 'UTC'::text NOT NULL
);
CREATE TABLE public.drills (
    user_id text NOT NULL,
    id text NOT NULL,
    skill text NOT NULL,
    method text NOT NULL,
    system text NOT NULL,
    year bigint NOT NULL,
    month bigint NOT NULL,
    day bigint NOT NULL,
    first_choice bigint NOT NULL,
    shown_at bigint NOT NULL,
    hints bigint NOT NULL,
    given bigint,
    focus text DEFAULT '{}'::text NOT NULL,
    answered bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.games (
    id text NOT NULL,
    space_id text NOT NULL,
    channel_id text NOT NULL,
    starter_id text,
    created_at bigint NOT NULL,
    kind text NOT NULL,
    rounds bigint NOT NULL,
    seconds bigint NOT NULL,
    first_year bigint NOT NULL,
    last_year bigint NOT NULL,
    calendar text NOT NULL,
    sign text NOT NULL,
    ranked bigint NOT NULL,
    phase text NOT NULL,
    round_id text,
    round_number bigint NOT NULL,
    idle_rounds bigint NOT NULL,
    due_at bigint,
    retry_at bigint NOT NULL,
    ending text,
    claimed_by text,
    claimed_until bigint DEFAULT 0 NOT NULL,
    replays bigint DEFAULT 0 NOT NULL,
    podium_id text,
    level text DEFAULT 'normal'::text NOT NULL,
    handicap bigint DEFAULT 0 NOT NULL,
    wishes text,
    lobby_id text,
    is_solo bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.hints (
    round_id text NOT NULL,
    user_id text NOT NULL
);
CREATE TABLE public.installations (
    space_id text NOT NULL,
    sealed_token text NOT NULL,
    installed_at bigint NOT NULL
);
CREATE TABLE public.kysely_migration (
    name character varying(255) NOT NULL,
    "timestamp" character varying(255) NOT NULL
);
CREATE TABLE public.kysely_migration_lock (
    id character varying(255) NOT NULL,
    is_locked integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.marks (
    mark text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.members (
    space_id text NOT NULL,
    user_id text NOT NULL,
    name text NOT NULL
);
CREATE TABLE public.passes (
    user_id text NOT NULL,
    lesson bigint NOT NULL,
    variant text NOT NULL
);
CREATE TABLE public.players (
    game_id text NOT NULL,
    user_id text NOT NULL,
    new_best_ms bigint,
    new_best_points bigint,
    seen_round bigint DEFAULT 0 NOT NULL,
    is_out bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.ranks (
    user_id text NOT NULL,
    rank text NOT NULL,
    reached_at bigint NOT NULL
);
CREATE TABLE public.records (
    space_id text NOT NULL,
    kind text NOT NULL,
    user_id text NOT NULL,
    mu double precision NOT NULL,
    sigma double precision NOT NULL,
    rated_games bigint NOT NULL,
    best_ms bigint,
    best_points bigint
);
CREATE TABLE public.rounds (
    id text NOT NULL,
    game_id text NOT NULL,
    number bigint NOT NULL,
    year bigint NOT NULL,
    month bigint NOT NULL,
    day bigint NOT NULL,
    sent_at bigint,
    message_id text,
    opened_at bigint,
    closed_at bigint
);
CREATE TABLE public.shares (
    id text NOT NULL,
    shared_at bigint NOT NULL
);
CREATE TABLE public.spaces (
    id text NOT NULL,
    time_zone text NOT NULL,
    secret text NOT NULL,
    daily_channel_id text,
    daily_hour bigint,
    daily_due_at bigint,
    delete_at bigint,
    daily_posted_day text,
    daily_message_id text,
    daily_tried_at bigint,
    daily_problem text,
    greeted_for bigint
);
CREATE TABLE public.sprints (
    id text NOT NULL,
    user_id text NOT NULL,
    space_id text,
    dates text NOT NULL,
    started_at bigint NOT NULL,
    start_stamp bigint,
    elapsed_ms bigint,
    score bigint,
    answers text,
    correct bigint,
    answered_ms bigint
);
CREATE TABLE public.streaks (
    user_id text NOT NULL,
    days bigint NOT NULL,
    last_day text NOT NULL,
    time_zone text DEFAULT 'UTC'::text NOT NULL
);
CREATE TABLE public.tallies (
    space_id text NOT NULL,
    kind text NOT NULL,
    period text NOT NULL,
    user_id text NOT NULL,
    points bigint NOT NULL,
    answered bigint NOT NULL,
    correct bigint NOT NULL,
    correct_ms bigint NOT NULL,
    hinted bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.trials (
    user_id text NOT NULL,
    id text NOT NULL,
    questions text NOT NULL,
    answers text NOT NULL,
    shown_at bigint
);
CREATE TABLE public.users (
    id text NOT NULL,
    method text,
    system text,
    date_order text,
    time_zone text
);
INSERT INTO public.answers VALUES
	('708b699fe169bb452298', 'discord:6382689', 2, 1, 1000, 983, 0, 1772539200000),
	('708b699fe169bb452298', 'discord:25199', 2, 1, 1000, 492, 1, 1772539200000),
	('708b699fe169bb452298', 'discord:25465', 3, 0, 1000, -250, 0, 1772539200000),
	('d0b747fe7d1c74450441', 'discord:6382689', 3, 1, 1000, 983, 0, 1772539207000),
	('d0b747fe7d1c74450441', 'discord:25199', 3, 1, 1000, 492, 1, 1772539207000),
	('d0b747fe7d1c74450441', 'discord:25465', 4, 0, 1000, -250, 0, 1772539207000),
	('29a37c7de31b2e35e518', 'discord:6382689', 4, 1, 1000, 983, 0, 1772625821000),
	('ad9ec15dd8b2505b6ecb', 'slack:Uada', 6, 1, 1000, 983, 0, 1772539200000),
	('ad9ec15dd8b2505b6ecb', 'slack:Ubo', 6, 1, 1000, 492, 1, 1772539200000),
	('ad9ec15dd8b2505b6ecb', 'slack:Ucy', 0, 0, 1000, -250, 0, 1772539200000),
	('02d2432bbec27b1ca098', 'slack:Uada', 0, 1, 1000, 983, 0, 1772539207000),
	('02d2432bbec27b1ca098', 'slack:Ubo', 0, 1, 1000, 492, 1, 1772539207000),
	('02d2432bbec27b1ca098', 'slack:Ucy', 1, 0, 1000, -250, 0, 1772539207000),
	('a0c3488c35aafb0ab021', 'slack:Uada', 3, 1, 1000, 983, 0, 1772625821000);
INSERT INTO public.attempts VALUES
	('discord:6382689', 'date', 1772625639000, NULL, 'wang', 'right', 9000, NULL, 0),
	('discord:6382689', 'date', 1772625648000, NULL, 'wang', 'right', 9000, NULL, 0),
	('discord:6382689', 'date', 1772625657000, NULL, 'wang', 'right', 9000, NULL, 0),
	('discord:6382689', 'date', 1772625666000, NULL, 'wang', 'wrong', 9000, NULL, 0),
	('discord:6382689', 'date', 1772625675000, NULL, 'wang', 'right', 9000, NULL, 0),
	('discord:6382689', 'date', 1772625684000, NULL, 'wang', 'right', 9000, NULL, 0),
	('discord:6382689', 'date', 1772625693000, NULL, 'wang', 'right', 9000, NULL, 0),
	('discord:6382689', 'date', 1772625702000, NULL, 'wang', 'right', 9000, NULL, 0),
	('discord:6382689', 'date', 1772625711000, NULL, 'wang', 'right', 9000, NULL, 0),
	('discord:6382689', 'date', 1772625720000, NULL, 'wang', 'right', 9000, NULL, 0),
	('discord:6382689', 'yearshare', 1772625724000, 53, 'wang', 'right', 4000, NULL, 0),
	('discord:6382689', 'yearshare', 1772625728000, 15, 'wang', 'right', 4000, NULL, 0),
	('discord:6382689', 'yearshare', 1772625732000, 10, 'wang', 'right', 4000, NULL, 0),
	('slack:Uada', 'date', 1772625639000, NULL, 'wang', 'right', 9000, NULL, 0),
	('slack:Uada', 'date', 1772625648000, NULL, 'wang', 'right', 9000, NULL, 0),
	('slack:Uada', 'date', 1772625657000, NULL, 'wang', 'right', 9000, NULL, 0),
	('slack:Uada', 'date', 1772625666000, NULL, 'wang', 'wrong', 9000, 'toward-zero', 0),
	('slack:Uada', 'date', 1772625675000, NULL, 'wang', 'right', 9000, NULL, 0),
	('slack:Uada', 'date', 1772625684000, NULL, 'wang', 'right', 9000, NULL, 0),
	('slack:Uada', 'date', 1772625693000, NULL, 'wang', 'right', 9000, NULL, 0),
	('slack:Uada', 'date', 1772625702000, NULL, 'wang', 'right', 9000, NULL, 0),
	('slack:Uada', 'date', 1772625711000, NULL, 'wang', 'right', 9000, NULL, 0),
	('slack:Uada', 'date', 1772625720000, NULL, 'wang', 'right', 9000, NULL, 0),
	('slack:Uada', 'yearshare', 1772625724000, 26, 'wang', 'right', 4000, NULL, 0),
	('slack:Uada', 'yearshare', 1772625728000, 94, 'wang', 'right', 4000, NULL, 0),
	('slack:Uada', 'yearshare', 1772625732000, 90, 'wang', 'right', 4000, NULL, 0);
INSERT INTO public.cards VALUES
	('discord:6382689', 'yearshare', 'doomsday', 53, 1772626324000, '{"due":"2026-03-04T12:12:04.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-04T12:02:04.000Z"}'),
	('discord:6382689', 'yearshare', 'doomsday', 15, 1772626328000, '{"due":"2026-03-04T12:12:08.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-04T12:02:08.000Z"}'),
	('discord:6382689', 'yearshare', 'doomsday', 10, 1772626332000, '{"due":"2026-03-04T12:12:12.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-04T12:02:12.000Z"}'),
	('slack:Uada', 'yearshare', 'doomsday', 26, 1772626324000, '{"due":"2026-03-04T12:12:04.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-04T12:02:04.000Z"}'),
	('slack:Uada', 'yearshare', 'doomsday', 94, 1772626328000, '{"due":"2026-03-04T12:12:08.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-04T12:02:08.000Z"}'),
	('slack:Uada', 'yearshare', 'doomsday', 90, 1772626332000, '{"due":"2026-03-04T12:12:12.000Z","stability":2.3065,"difficulty":2.11810397,"elapsed_days":0,"scheduled_days":0,"reps":1,"lapses":0,"learning_steps":1,"state":1,"last_review":"2026-03-04T12:02:12.000Z"}');
INSERT INTO public.courses VALUES
	('discord:25465', 'odd11', 'doomsday', 3, 1, '{"rung":3,"owed":[1,2,3,5,7,9],"lessonId":3,"id":"5a99bc1f23049eaf8d61","item":3,"date":{"year":2026,"month":3,"day":27,"calendar":"gregorian"},"shift":37,"shownAt":1772625630000}'),
	('slack:Ucy', 'odd11', 'doomsday', 3, 1, '{"rung":3,"owed":[1,2,3,7,9,11],"lessonId":3,"id":"d5c95975b1c9ef81ee24","item":9,"date":{"year":2026,"month":9,"day":1,"calendar":"gregorian"},"shift":21,"shownAt":1772625630000}');
INSERT INTO public.dailies VALUES
	('discord:1', '2026-03-03', 'discord:6382689', '60403', 5, 1772539214000, 1772539214000, 10000, 1, 1, 0, 'Europe/London'),
	('discord:1', '2026-03-03', 'discord:25199', '61403', 4, 1772539224000, 1772539224000, 10000, 1, 1, 0, 'Europe/London'),
	('discord:1', '2026-03-04', 'discord:6382689', '22106', 5, 1772625600000, 1772625600000, 10000, 2, 1, 2, 'Europe/London'),
	('discord:1', '2026-03-04', 'discord:25705', '32106', 4, 1772625610000, 1772625610000, 10000, 1, 1, 0, 'Europe/London'),
	('discord:1', '2026-03-04', 'discord:25199', '22', 2, 1772625815000, 1772625815000, NULL, 0, 1, 1, 'Europe/London'),
	('slack:T1', '2026-03-03', 'slack:Uada', '21564', 5, 1772539214000, 1772539214000, 10000, 1, 1, 0, 'Europe/London'),
	('slack:T1', '2026-03-03', 'slack:Ubo', '22564', 4, 1772539224000, 1772539224000, 10000, 1, 1, 0, 'Europe/London'),
	('slack:T1', '2026-03-04', 'slack:Uada', '06540', 5, 1772625600000, 1772625600000, 10000, 2, 1, 2, 'Europe/London'),
	('slack:T1', '2026-03-04', 'slack:Udi', '16540', 4, 1772625610000, 1772625610000, 10000, 1, 1, 0, 'Europe/London'),
	('slack:T1', '2026-03-04', 'slack:Ubo', '06', 2, 1772625815000, 1772625815000, NULL, 0, 1, 1, 'Europe/London');
INSERT INTO public.drills VALUES
	('discord:6382689', '074ba8ab0f2ac0a85596', 'yearshare', 'wang', 'doomsday', 2032, 4, 4, 0, 1772625815000, 0, NULL, '{}', 0),
	('slack:Uada', '3f17d29e1660a4e42530', 'yearshare', 'wang', 'doomsday', 2030, 4, 4, 0, 1772625815000, 0, NULL, '{}', 0);
INSERT INTO public.games VALUES
	('03c77cdd400c878f6f12', 'discord:1', 'discord:11', 'discord:6382689', 1772539200000, 'date', 2, 30, 1900, 2099, 'gregorian', 'positive', 1, 'over', 'd0b747fe7d1c74450441', 2, 0, NULL, 0, 'finished', '05dfc7ba5d65467230c9', 1772539218000, 0, '', 'normal', 0, '{"rounds":2}', '1478361297715200020', 0),
	('424f96e090def3a918ef', 'discord:1', 'discord:11', 'discord:6382689', 1772625821000, 'date', 2, 120, 1900, 2099, 'gregorian', 'positive', 1, 'open', '29a37c7de31b2e35e518', 1, 0, 1772625944000, 0, NULL, '05dfc7ba5d65467230c9', 1772625825000, 0, NULL, 'normal', 0, '{"rounds":2,"seconds":120}', '1478724612521984210', 0),
	('2fba9268c53a5d29665a', 'discord:1', 'discord:12', 'discord:6382689', 1772625821000, 'doomsday', 5, 25, 2000, 2099, 'gregorian', 'positive', 0, 'lobby', NULL, 0, 0, 1772625836000, 0, NULL, NULL, 0, 0, NULL, 'easy', 0, '{"kind":"doomsday","level":"easy"}', '1478724612521984227', 0),
	('605c9f79edb5273999f4', 'slack:T1', 'slack:C11', 'slack:Uada', 1772539200000, 'date', 2, 30, 1900, 2099, 'gregorian', 'positive', 1, 'over', '02d2432bbec27b1ca098', 2, 0, NULL, 0, 'finished', '22f5db7b67b4f91d4602', 1772539218000, 0, '1772539214.000052', 'normal', 0, '{"rounds":2}', '1772539200.000006', 0),
	('09c0a237063fd17548cb', 'slack:T1', 'slack:C11', 'slack:Uada', 1772625821000, 'date', 2, 120, 1900, 2099, 'gregorian', 'positive', 1, 'open', 'a0c3488c35aafb0ab021', 1, 0, 1772625944000, 0, NULL, '22f5db7b67b4f91d4602', 1772625825000, 0, NULL, 'normal', 0, '{"rounds":2,"seconds":120}', '1772625821.000285', 0),
	('c8e7437cc4e4349d8d19', 'slack:T1', 'slack:C12', 'slack:Uada', 1772625821000, 'doomsday', 5, 25, 2000, 2099, 'gregorian', 'positive', 0, 'lobby', NULL, 0, 0, 1772625836000, 0, NULL, NULL, 0, 0, NULL, 'easy', 0, '{"kind":"doomsday","level":"easy"}', '1772625821.000307', 0);
INSERT INTO public.hints VALUES
	('708b699fe169bb452298', 'discord:25199'),
	('d0b747fe7d1c74450441', 'discord:25199'),
	('29a37c7de31b2e35e518', 'discord:25199'),
	('ad9ec15dd8b2505b6ecb', 'slack:Ubo'),
	('02d2432bbec27b1ca098', 'slack:Ubo'),
	('a0c3488c35aafb0ab021', 'slack:Ubo');
INSERT INTO public.installations VALUES
	('slack:T1', 'IWbRQAWcn32bUUhtvHiYPYsO/FuwL0iYMRhy0Z1EzWDcQdWyEIyvWq2ZycjO', 1);
INSERT INTO public.kysely_migration VALUES
	('001-games', '2026-12-20T00:49:56.458Z'),
	('002-coach', '2026-12-20T00:49:56.473Z'),
	('003-hosting', '2026-12-20T00:49:56.478Z'),
	('004-delivery', '2026-12-20T00:49:56.483Z'),
	('005-fair-play', '2026-12-20T00:49:56.494Z'),
	('006-teaching', '2026-12-20T00:49:56.512Z');
INSERT INTO public.kysely_migration_lock VALUES
	('migration_lock', 0);
INSERT INTO public.marks VALUES
	('6759fdaf631789ce39e9ec8c5b1ce74c35531d8149ade7cb10e29a07f8158f92', 1772719200000),
	('c8c55a320b8bcbd9b1fa195e2f93e5024347127740ff3a07c2bd1adfb00f186c', 1772719200000),
	('6833a9e56bbfaefbf21bafdda563a4f3f81ecefc5159b45e07ad425cd5fb0e0e', 1772625995000),
	('dbefdb08caf7b5d261cebec88c5cc8e6648e46bdedd1502a65e1b189e3cdfc63', 1772626001000);
INSERT INTO public.members VALUES
	('discord:1', 'discord:6382689', 'ada'),
	('discord:1', 'discord:25199', 'bo'),
	('discord:1', 'discord:25465', 'cy'),
	('discord:1', 'discord:25705', 'di'),
	('discord:1', 'discord:6709625', 'fay'),
	('slack:T1', 'slack:Uada', 'ada'),
	('slack:T1', 'slack:Ubo', 'bo'),
	('slack:T1', 'slack:Ucy', 'cy'),
	('slack:T1', 'slack:Udi', 'di'),
	('slack:T1', 'slack:Ufay', 'fay');
INSERT INTO public.passes VALUES
	('discord:25465', 0, 'doomsday'),
	('slack:Ucy', 0, 'doomsday');
INSERT INTO public.players VALUES
	('03c77cdd400c878f6f12', 'discord:6382689', NULL, NULL, 0, 0),
	('03c77cdd400c878f6f12', 'discord:25199', NULL, NULL, 2, 0),
	('03c77cdd400c878f6f12', 'discord:25465', NULL, NULL, 1, 0),
	('424f96e090def3a918ef', 'discord:6382689', NULL, NULL, 0, 0),
	('424f96e090def3a918ef', 'discord:25199', NULL, NULL, 1, 0),
	('424f96e090def3a918ef', 'discord:25465', NULL, NULL, 0, 1),
	('2fba9268c53a5d29665a', 'discord:6382689', NULL, NULL, 0, 0),
	('605c9f79edb5273999f4', 'slack:Uada', NULL, NULL, 0, 0),
	('605c9f79edb5273999f4', 'slack:Ubo', NULL, NULL, 2, 0),
	('605c9f79edb5273999f4', 'slack:Ucy', NULL, NULL, 1, 0),
	('09c0a237063fd17548cb', 'slack:Uada', NULL, NULL, 0, 0),
	('09c0a237063fd17548cb', 'slack:Ubo', NULL, NULL, 1, 0),
	('09c0a237063fd17548cb', 'slack:Ucy', NULL, NULL, 0, 1),
	('c8e7437cc4e4349d8d19', 'slack:Uada', NULL, NULL, 0, 0);
INSERT INTO public.ranks VALUES
	('discord:6382689', 'conway', 1772625720000),
	('discord:25705', 'first-date', 1772625815000),
	('slack:Uada', 'conway', 1772625720000),
	('slack:Udi', 'first-date', 1772625815000);
INSERT INTO public.records VALUES
	('discord:1', 'date', 'discord:25199', 25.717262170187357, 8.058224222802378, 1, NULL, 984),
	('discord:1', 'date', 'discord:25465', 21.413689149063217, 8.058224222802378, 1, NULL, NULL),
	('discord:1', 'date', 'discord:6382689', 27.869048680749426, 8.205243377397993, 1, 1000, 1966),
	('slack:T1', 'date', 'slack:Uada', 27.869048680749426, 8.205243377397993, 1, 1000, 1966),
	('slack:T1', 'date', 'slack:Ubo', 25.717262170187357, 8.058224222802378, 1, NULL, 984),
	('slack:T1', 'date', 'slack:Ucy', 21.413689149063217, 8.058224222802378, 1, NULL, NULL);
INSERT INTO public.rounds VALUES
	('708b699fe169bb452298', '03c77cdd400c878f6f12', 1, 1990, 2, 20, 1772539200000, '1478361297715200025', 1772539200000, 1772539203000),
	('d0b747fe7d1c74450441', '03c77cdd400c878f6f12', 2, 2007, 11, 14, 1772539207000, '1478361327075328038', 1772539207000, 1772539210000),
	('29a37c7de31b2e35e518', '424f96e090def3a918ef', 1, 1985, 10, 3, 1772625821000, '1478724612521984215', 1772625821000, NULL),
	('ad9ec15dd8b2505b6ecb', '605c9f79edb5273999f4', 1, 2093, 4, 18, 1772539200000, '1772539200.000014', 1772539200000, 1772539203000),
	('02d2432bbec27b1ca098', '605c9f79edb5273999f4', 2, 2051, 11, 19, 1772539207000, '1772539207.000033', 1772539207000, 1772539210000),
	('a0c3488c35aafb0ab021', '09c0a237063fd17548cb', 1, 2074, 2, 14, 1772625821000, '1772625821.000293', 1772625821000, NULL);
INSERT INTO public.shares VALUES
	('f62b405fd92cd8fe8ebb21c186aa74d9d5e1a76430de1378d43d783e8c8bdc98', 1772625610000),
	('8a191da7f4c11e0959846902721623257542b3438a8e6f4494a8b1a53e918d4f', 1772625815000),
	('9467c3f6875669e1dc43e77ee30fbeff6327924388ad59bc06f4bb33f309a4e2', 1772625610000),
	('2109f208f5e9a5259d986ded9e42d05a45e5de895cf1dca82aa4b8aadb117629', 1772625815000);
INSERT INTO public.spaces VALUES
	('discord:1', 'Europe/London', '4c75453a172c1dd5c85f631074e1d2c45dafe2dd8f945935ed4152206e9c3b26', 'discord:13', 9, 1772701200000, NULL, '2026-03-04', NULL, NULL, NULL, NULL),
	('slack:T1', 'Europe/London', 'a6cc2b65438abd86c013961497385d8be8c45c405d453182a03bc5e54eb29058', 'slack:C13', 9, 1772701200000, NULL, '2026-03-04', NULL, NULL, NULL, NULL);
INSERT INTO public.sprints VALUES
	('ee3b170d9a8202498ede', 'discord:6382689', 'discord:1', '1664-05-10 1958-12-10 2037-08-08 1815-04-08 1926-12-26 1700-05-24 1638-10-09 1823-03-14 1761-09-02 1921-10-27 2034-10-07 1707-09-08 1777-01-28 1828-10-18 1750-11-02 1899-09-09 1756-05-11 1614-10-11 1939-09-25 1768-03-06 2008-01-21 1726-02-01 1649-12-20 1813-01-04 1775-10-13 1871-02-03 1780-10-09 1729-10-07 1629-08-16 1984-08-02 1904-02-22 1651-07-20 1820-12-30 1885-08-10 1768-06-26 1922-09-24 1754-04-17 1702-09-27 1691-11-12 1823-11-06 1657-09-01 1681-02-04 1632-05-14 1962-05-30 1972-07-04 2055-01-05 1743-02-14 2088-06-08 1922-07-01 1612-04-10 1814-07-02 1880-11-16 1901-08-21 1760-08-29 2073-03-03 2022-11-10 1886-07-12 1918-09-28 1868-07-12 1917-10-09', 1772625732000, 1772625732000, 63000, 7, '6366016', 7, 63000),
	('17cf8311cf3d07d07bc1', 'discord:25705', 'discord:1', '1620-01-03 1882-02-07 1928-04-16 2094-01-17 1808-02-04 1781-10-03 1842-09-29 1772-04-02 2054-03-18 1869-08-23 1991-09-17 1808-09-16 2072-03-14 1610-04-18 2053-01-30 1809-01-30 1758-11-24 1648-09-25 1830-10-12 1658-12-01 1685-09-15 2021-11-10 1685-12-01 1944-01-12 2057-09-02 1612-02-28 1956-10-05 1828-03-31 1671-04-22 1904-10-07 1765-02-08 1708-09-03 1794-11-15 1936-04-28 1847-12-08 1714-07-08 1644-02-27 1600-09-11 1679-08-22 1802-10-18 1656-08-14 1924-12-10 1733-09-21 1965-10-31 1743-01-03 2091-03-16 1901-07-01 1942-04-10 1714-07-13 1892-10-28 1615-10-03 2038-12-29 2069-01-03 2016-06-24 1716-07-18 1997-10-13 1997-07-19 1892-03-22 1913-01-26 1690-08-20 1613-03-31 2030-02-04 1939-03-15 1690-12-09 1778-01-20 1646-08-31 1834-07-15 1736-02-02 1698-06-23 1762-08-29 1643-05-16 1705-12-03 1892-04-02 1729-09-04 2060-06-10 1860-02-20 1917-07-08 1802-04-07 1736-03-05 2091-07-21 1993-10-31 1604-11-17 2052-10-20 1946-04-06 1845-03-13 2034-09-05 1789-04-13 1816-01-08 1829-07-17 1772-09-29 1992-02-20 2053-08-07 1802-09-02 1761-07-11 1715-07-28 1633-10-10 1618-11-22 1672-11-14 1632-01-02 1890-06-07 1753-05-27 1931-03-21 1950-08-18 1791-03-17 1794-08-11 2096-01-23 2089-03-20 1674-02-26 1827-06-08 2050-05-14 1735-10-16 1632-06-14 1727-09-30 1986-03-17 1810-01-08 1745-01-11 1697-04-14 1899-06-01 1927-07-12 2074-11-14 1835-10-09 1731-05-10 1691-01-30 1761-04-23 1878-12-28 2033-06-12 1890-12-06 1864-12-27 1787-03-08 1663-05-13 2073-05-08 1748-03-27 1749-06-25 1741-08-28 1817-12-09 1601-10-27 2022-11-01 1800-03-24 1607-08-25 1923-07-13 1911-02-23 1816-08-02 2027-12-06 2018-09-26 1629-08-26 1705-08-15 1986-06-17 1806-11-22 1822-12-07 1926-06-16', 1772625795000, 1772625795000, 20000, 4, '5210', 4, 20000),
	('4bedbb1bff51d787d1e5', 'discord:25705', 'discord:1', '1910-02-19 1739-11-23 2089-12-28 1658-04-27 1615-04-02 1937-08-25 1733-12-04 1738-10-23 1951-10-19 1691-08-01 1686-12-22 1603-02-17 1922-05-06 2010-09-11 2044-03-30 1923-01-26 1710-06-12 1945-04-11 1923-08-31 1756-01-23 2092-12-01 1757-11-18 1683-12-24 2047-06-13 1743-11-21 1602-07-09 1729-07-28 1941-10-13 1810-09-18 1814-11-09 1735-09-01 1631-04-12 1691-03-31 2028-05-25 1891-09-29 1855-06-07 1795-12-06 1864-12-30 1949-05-19 1665-11-28 1749-07-25 2005-03-29 1892-01-10 1869-11-20 1604-01-24 1768-09-08 1659-12-23 1785-01-13 2096-06-14 1774-04-01 2003-03-24 1969-02-12 1880-11-08 1985-01-06 1926-12-23 1847-11-29 1790-03-25 1743-09-16 1852-05-26 1651-11-02 1892-06-08 2016-11-30 1811-08-23 1891-09-06 1958-02-18 1905-05-17 1614-08-09 1826-12-17 1945-06-30 1990-09-11 1957-12-28 1842-12-23 1796-01-31 1850-10-04 2020-07-17 1814-01-12 1627-06-13 1620-08-04 2098-04-22 1895-12-07 1609-02-08 1946-01-11 1756-08-31 1952-03-16 2055-08-03 1690-09-13 1803-02-22 1874-09-08 2081-04-07 1782-01-15 1892-03-20 1847-11-14 2006-05-24 1750-11-12 2025-10-11 1991-02-01 1824-12-17 1951-01-07 1834-10-04 1962-09-28 1990-11-27 1917-01-26 1788-02-20 1972-09-28 1618-12-08 1904-10-05 1920-08-02 1912-10-20 1616-12-01 2092-11-11 1741-02-22 1913-02-05 1710-01-01 2039-05-27 2066-10-01 1920-09-04 1610-08-11 2083-11-10 1623-07-14 2066-12-22 1788-09-26 1672-05-06 1871-05-16 1973-05-04 2006-03-25 1693-02-21 1744-10-24 1837-04-22 1682-12-02 1776-05-18 2016-01-20 1614-07-20 1625-11-02 1745-03-03 2087-07-15 1879-02-20 1698-04-17 1962-11-07 2053-10-15 1694-07-31 1994-09-18 1689-01-11 1774-06-25 1692-08-12 2087-05-01 1999-06-08 1704-01-27 1790-08-03 2092-06-06 1872-01-12', 1772625819000, 1772625819000, NULL, 1, '6', 1, 2000),
	('7e33c718c1e032dc2bc4', 'discord:6709625', 'discord:1', '1976-04-14 1919-02-21 1919-04-02 1651-10-16 1724-09-30 1882-07-23 1725-09-28 2029-06-14 1617-02-04 1979-11-11 1603-03-12 1816-03-20 2012-02-03 1843-08-23 1685-07-29 1622-09-04 1683-11-18 1956-05-28 1834-07-10 1965-03-19 1820-08-07 2053-03-30 1667-01-11 1656-01-28 1718-05-24 2035-09-09 1983-08-09 1628-09-04 1760-12-25 1803-03-26 1816-08-15 1663-10-22 2058-03-17 1873-08-11 1870-08-09 2040-08-13 2056-04-24 1648-02-15 1833-08-27 1704-11-12 1668-02-29 2037-02-07 2050-01-09 1923-08-17 1827-01-21 1765-11-12 1713-05-30 1648-12-15 1621-07-13 1829-04-03 1989-06-27 1741-11-23 1979-10-07 1787-01-11 2091-08-16 2080-09-07 1672-06-15 1860-12-27 1766-10-12 1849-06-29', 1772625821000, 1772625821000, NULL, NULL, NULL, NULL, NULL),
	('f0b72e945dbfccd1f08d', 'slack:Uada', 'slack:T1', '1629-05-29 2058-08-16 1798-11-22 1775-11-15 1851-11-18 1874-11-06 1682-04-05 1954-09-30 1909-07-26 2074-02-16 1772-06-30 1716-02-03 1775-04-24 1660-04-04 1768-07-12 1963-01-12 1960-06-07 1907-12-01 1985-12-02 1945-10-18 1804-08-08 1880-04-10 1639-08-06 1666-07-07 1882-07-25 2041-06-04 2001-05-15 2033-08-09 1846-12-09 1829-06-27 2011-03-09 1830-01-11 2047-09-24 1832-06-20 1761-01-20 1659-03-17 1927-11-28 1938-03-15 1997-02-13 2088-05-11 1795-06-22 1861-12-20 1682-11-05 1783-11-22 2053-05-03 1840-01-14 1796-11-29 1914-08-18 2077-02-27 1867-10-16 1817-05-06 1853-10-12 1861-11-04 1940-09-19 1920-04-03 1930-12-16 1958-06-30 1719-08-19 1691-10-29 2086-01-30', 1772625732000, 1772625732000, 63000, 7, '2543250', 7, 63000),
	('d0676e904f4f2a995667', 'slack:Udi', 'slack:T1', '1724-03-09 2003-12-12 1763-07-21 1976-03-23 1924-08-11 1943-03-09 1954-12-15 1998-08-29 1918-11-02 1771-09-26 1949-07-26 2021-05-08 1884-10-28 1912-02-24 1861-01-06 1642-01-11 1867-05-20 1919-06-21 2038-05-01 1716-03-24 1608-08-23 1805-10-02 1710-06-30 1913-04-03 2027-10-17 1670-09-28 2087-08-26 1956-08-02 1752-04-12 1772-05-26 1755-01-17 2084-03-18 1936-10-29 1916-11-06 2011-12-26 1835-02-25 1605-08-16 1958-09-17 1932-02-10 1838-02-01 1660-01-09 1719-11-20 1627-09-29 1901-01-02 1868-08-15 1880-07-14 2081-08-21 1904-09-28 1633-08-26 2056-07-05 1655-07-10 1877-05-08 1781-07-30 1627-09-18 2008-11-09 1955-09-30 1832-08-08 1981-07-29 2002-11-10 1667-09-20 1990-03-20 2091-08-21 1707-10-19 2024-05-05 1605-01-06 1919-07-11 1984-02-16 1819-12-26 1960-07-31 1977-07-25 1952-07-13 1809-01-16 1829-12-07 2050-07-19 1775-10-01 1855-02-19 1779-12-21 2005-10-05 2053-03-01 2026-02-02 1847-04-21 1721-05-29 1769-05-07 1750-09-29 2050-01-03 1977-10-07 1806-09-17 1640-10-27 1802-03-13 1914-08-15 1999-01-17 2067-04-23 1615-10-21 2074-07-07 2013-07-10 1878-11-29 1891-06-22 1852-01-12 1891-02-23 2043-06-11 2004-07-01 2099-04-24 1847-05-21 1820-04-17 1960-03-22 1756-06-25 2065-10-26 1956-05-17 1777-04-06 1947-05-24 2085-07-28 1941-08-23 1949-11-27 1961-03-14 2088-01-29 1762-10-05 1665-08-17 1670-11-16 1647-01-02 1764-01-18 1884-10-18 1773-12-25 1609-04-04 1786-01-19 1609-07-20 1705-08-29 1885-04-17 1707-05-24 1614-05-17 1866-08-05 2030-11-27 1632-11-12 1715-03-02 2050-12-03 1841-09-14 1949-08-31 2070-02-20 2033-04-30 1739-07-24 2039-07-13 2010-08-22 1716-12-02 1927-07-29 1753-09-27 2079-06-20 1967-07-22 1854-02-23 1606-08-11 1897-10-28 1789-02-26', 1772625795000, 1772625795000, 20000, 4, '4542', 4, 20000),
	('70a8e85450444ed5caed', 'slack:Udi', 'slack:T1', '1755-04-24 1863-03-16 1641-01-19 2097-05-04 1716-05-19 1741-04-09 1849-12-25 1624-10-22 1881-07-24 1986-02-03 1915-01-29 1655-09-26 1966-08-25 1793-07-21 2022-08-07 1862-02-05 1910-03-21 1824-11-11 1765-05-21 1734-02-28 2063-10-30 1866-06-09 1890-04-29 1901-04-21 1625-10-07 2035-02-01 2068-08-23 1677-12-17 1690-06-27 1978-06-21 1984-05-28 1947-05-07 1605-12-17 2081-01-13 1658-04-25 1842-01-28 2047-07-07 1840-03-22 1993-04-08 1876-09-21 1872-09-16 2047-05-12 1939-03-16 1716-03-23 1850-01-20 1809-10-15 1910-07-21 1666-05-10 1992-12-25 1724-03-25 1756-08-29 1608-11-30 1636-01-18 1819-08-15 1835-01-10 2091-12-03 1918-03-17 1980-04-22 2075-07-29 2070-04-13 1960-11-24 1703-04-16 2051-05-23 1767-01-18 1894-02-11 1799-05-09 1949-08-02 1856-01-08 1985-03-05 2063-11-18 1745-09-15 1785-02-05 2088-09-08 1830-11-22 1841-05-07 1766-04-29 1633-05-25 1797-09-11 1809-08-04 1915-09-02 1898-10-02 1833-10-27 1778-11-18 1995-06-10 2075-11-03 2062-04-27 1804-11-14 1855-11-16 1778-09-17 1643-07-27 1974-11-26 2040-10-16 1914-12-16 1767-08-03 1854-06-03 1647-12-21 2038-07-01 1984-08-05 1985-07-15 1893-06-12 1831-11-18 1804-12-26 1793-02-25 1723-12-11 1610-12-01 1625-07-04 1972-08-27 1651-10-16 1827-01-11 1932-11-07 1797-06-23 1991-08-12 1891-09-06 1838-05-11 1607-11-21 1731-08-25 2012-06-08 1603-11-26 1613-02-23 1981-08-15 1719-10-16 2082-01-09 1932-05-19 1976-11-18 1912-01-24 1845-04-30 1822-12-30 2047-03-22 1718-04-22 1799-05-19 1659-04-18 1867-02-17 1996-04-22 2074-11-20 1935-01-13 1810-09-12 1617-04-02 1872-06-02 1979-02-11 1850-08-28 1666-11-05 2031-11-14 1737-04-19 1787-10-08 1987-08-14 1713-02-08 2061-09-11 1773-02-11 1601-02-07 1626-04-19', 1772625819000, 1772625819000, NULL, 1, '4', 1, 2000),
	('62b8dbcb0f7190bbae01', 'slack:Ufay', 'slack:T1', '1609-08-09 1791-06-30 1971-08-26 2078-04-09 1805-10-23 2086-01-02 1881-10-10 1844-09-02 1769-11-07 1718-08-23 2046-10-10 1760-10-26 1657-04-19 1769-04-02 1903-06-14 2067-11-22 1623-10-05 1643-07-15 1944-12-25 1812-05-19 1918-06-08 1694-06-10 1794-03-12 1919-01-26 1652-05-23 1824-01-13 2026-03-30 2040-06-06 1770-11-13 1779-05-07 1851-03-13 1611-11-09 2084-03-12 1634-11-13 1641-02-15 1791-05-16 1963-08-16 1733-12-15 1676-01-27 2022-08-09 1832-09-06 1823-04-19 2084-06-26 1860-06-23 1926-01-22 1918-03-12 1843-11-03 1873-12-18 1909-06-08 2085-01-22 1813-09-14 1650-11-29 1725-12-27 1646-10-08 1978-11-03 2025-03-06 1885-03-23 1842-02-25 1665-12-23 1706-11-18', 1772625821000, 1772625821000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.streaks VALUES
	('discord:25465', 1, '2026-03-04', 'Europe/London'),
	('discord:6382689', 1, '2026-03-04', 'Europe/Paris'),
	('discord:25705', 1, '2026-03-04', 'Europe/London'),
	('slack:Ucy', 1, '2026-03-04', 'Europe/London'),
	('slack:Uada', 1, '2026-03-04', 'Europe/Paris'),
	('slack:Udi', 1, '2026-03-04', 'Europe/London');
INSERT INTO public.tallies VALUES
	('discord:1', 'date', '2026-03', 'discord:25199', 984, 2, 2, 0, 2),
	('discord:1', 'date', '2026-03', 'discord:25465', -500, 2, 0, 0, 0),
	('discord:1', 'date', '2026-03', 'discord:6382689', 1966, 2, 2, 2000, 0),
	('discord:1', 'date', '2026-03-02', 'discord:25199', 984, 2, 2, 0, 2),
	('discord:1', 'date', '2026-03-02', 'discord:25465', -500, 2, 0, 0, 0),
	('discord:1', 'date', '2026-03-02', 'discord:6382689', 1966, 2, 2, 2000, 0),
	('discord:1', 'date', 'all', 'discord:25199', 984, 2, 2, 0, 2),
	('discord:1', 'date', 'all', 'discord:25465', -500, 2, 0, 0, 0),
	('discord:1', 'date', 'all', 'discord:6382689', 1966, 2, 2, 2000, 0),
	('slack:T1', 'date', '2026-03', 'slack:Uada', 1966, 2, 2, 2000, 0),
	('slack:T1', 'date', '2026-03', 'slack:Ubo', 984, 2, 2, 0, 2),
	('slack:T1', 'date', '2026-03', 'slack:Ucy', -500, 2, 0, 0, 0),
	('slack:T1', 'date', '2026-03-02', 'slack:Uada', 1966, 2, 2, 2000, 0),
	('slack:T1', 'date', '2026-03-02', 'slack:Ubo', 984, 2, 2, 0, 2),
	('slack:T1', 'date', '2026-03-02', 'slack:Ucy', -500, 2, 0, 0, 0),
	('slack:T1', 'date', 'all', 'slack:Uada', 1966, 2, 2, 2000, 0),
	('slack:T1', 'date', 'all', 'slack:Ubo', 984, 2, 2, 0, 2),
	('slack:T1', 'date', 'all', 'slack:Ucy', -500, 2, 0, 0, 0);
INSERT INTO public.trials VALUES
	('discord:6382689', '297dfe1e889155752b62', '[{"entrant":0,"year":80},{"entrant":0,"year":80},{"entrant":1,"year":95},{"entrant":1,"year":32},{"entrant":2,"year":67},{"entrant":2,"year":71},{"entrant":1,"year":22},{"entrant":0,"year":26},{"entrant":2,"year":18},{"entrant":2,"year":77},{"entrant":0,"year":69},{"entrant":1,"year":73},{"entrant":1,"year":48},{"entrant":0,"year":56},{"entrant":2,"year":52},{"entrant":2,"year":65},{"entrant":0,"year":57},{"entrant":1,"year":61},{"entrant":2,"year":37},{"entrant":0,"year":41},{"entrant":1,"year":33},{"entrant":2,"year":58},{"entrant":1,"year":54},{"entrant":0,"year":50}]', '[]', 1772625630000),
	('slack:Uada', 'fd6f46d5d7d51be7b8c5', '[{"entrant":0,"year":45},{"entrant":0,"year":70},{"entrant":1,"year":41},{"entrant":1,"year":61},{"entrant":2,"year":54},{"entrant":2,"year":90},{"entrant":0,"year":56},{"entrant":2,"year":60},{"entrant":1,"year":64},{"entrant":1,"year":50},{"entrant":0,"year":54},{"entrant":2,"year":46},{"entrant":2,"year":92},{"entrant":0,"year":88},{"entrant":1,"year":84},{"entrant":1,"year":87},{"entrant":0,"year":83},{"entrant":2,"year":79},{"entrant":2,"year":56},{"entrant":0,"year":64},{"entrant":1,"year":60},{"entrant":0,"year":31},{"entrant":2,"year":27},{"entrant":1,"year":35}]', '[]', 1772625630000);
INSERT INTO public.users VALUES
	('discord:6382689', 'wang', NULL, 'day-first', 'Europe/Paris'),
	('slack:Uada', 'wang', NULL, 'day-first', 'Europe/Paris');
ALTER TABLE ONLY public.answers
    ADD CONSTRAINT answers_pkey PRIMARY KEY (round_id, user_id);
ALTER TABLE ONLY public.cards
    ADD CONSTRAINT cards_pkey PRIMARY KEY (user_id, skill, system, item);
ALTER TABLE ONLY public.courses
    ADD CONSTRAINT courses_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.dailies
    ADD CONSTRAINT dailies_pkey PRIMARY KEY (space_id, day, user_id);
ALTER TABLE ONLY public.drills
    ADD CONSTRAINT drills_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.hints
    ADD CONSTRAINT hints_pkey PRIMARY KEY (round_id, user_id);
ALTER TABLE ONLY public.installations
    ADD CONSTRAINT installations_pkey PRIMARY KEY (space_id);
ALTER TABLE ONLY public.kysely_migration_lock
    ADD CONSTRAINT kysely_migration_lock_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.kysely_migration
    ADD CONSTRAINT kysely_migration_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.marks
    ADD CONSTRAINT marks_pkey PRIMARY KEY (mark);
ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_pkey PRIMARY KEY (space_id, user_id);
ALTER TABLE ONLY public.passes
    ADD CONSTRAINT passes_pkey PRIMARY KEY (user_id, lesson, variant);
ALTER TABLE ONLY public.players
    ADD CONSTRAINT players_pkey PRIMARY KEY (game_id, user_id);
ALTER TABLE ONLY public.ranks
    ADD CONSTRAINT ranks_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.records
    ADD CONSTRAINT records_pkey PRIMARY KEY (space_id, kind, user_id);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT rounds_game_id_number_key UNIQUE (game_id, number);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT rounds_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.shares
    ADD CONSTRAINT shares_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.spaces
    ADD CONSTRAINT spaces_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sprints
    ADD CONSTRAINT sprints_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.streaks
    ADD CONSTRAINT streaks_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.tallies
    ADD CONSTRAINT tallies_pkey PRIMARY KEY (space_id, kind, period, user_id);
ALTER TABLE ONLY public.trials
    ADD CONSTRAINT trials_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
CREATE INDEX answers_user ON public.answers USING btree (user_id, answered_at);
CREATE INDEX attempts_recent ON public.attempts USING btree (user_id, skill, answered_at, item, method, outcome, elapsed_ms, slip, is_narrow);
CREATE INDEX dailies_user ON public.dailies USING btree (user_id, started_at);
CREATE INDEX games_due ON public.games USING btree (due_at) WHERE (due_at IS NOT NULL);
CREATE UNIQUE INDEX games_one_per_channel ON public.games USING btree (space_id, channel_id) WHERE (ending IS NULL);
CREATE INDEX games_space ON public.games USING btree (space_id);
CREATE INDEX games_starter ON public.games USING btree (starter_id);
CREATE INDEX hints_user ON public.hints USING btree (user_id);
CREATE INDEX marks_expiry ON public.marks USING btree (expires_at);
CREATE INDEX members_user ON public.members USING btree (user_id);
CREATE INDEX players_user ON public.players USING btree (user_id);
CREATE INDEX records_user ON public.records USING btree (user_id);
CREATE INDEX spaces_departed ON public.spaces USING btree (delete_at) WHERE (delete_at IS NOT NULL);
CREATE INDEX spaces_due ON public.spaces USING btree (daily_due_at) WHERE (daily_due_at IS NOT NULL);
CREATE INDEX sprints_board ON public.sprints USING btree (space_id, user_id, score);
CREATE INDEX sprints_recent ON public.sprints USING btree (user_id, started_at);
CREATE INDEX sprints_user ON public.sprints USING btree (user_id, score);
CREATE INDEX tallies_user ON public.tallies USING btree (user_id);
ALTER TABLE ONLY public.answers
    ADD CONSTRAINT answers_round_id_fkey FOREIGN KEY (round_id) REFERENCES public.rounds(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.dailies
    ADD CONSTRAINT dailies_space_id_fkey FOREIGN KEY (space_id) REFERENCES public.spaces(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_space_id_fkey FOREIGN KEY (space_id) REFERENCES public.spaces(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.hints
    ADD CONSTRAINT hints_round_id_fkey FOREIGN KEY (round_id) REFERENCES public.rounds(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_space_id_fkey FOREIGN KEY (space_id) REFERENCES public.spaces(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.players
    ADD CONSTRAINT players_game_id_fkey FOREIGN KEY (game_id) REFERENCES public.games(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.records
    ADD CONSTRAINT records_space_id_fkey FOREIGN KEY (space_id) REFERENCES public.spaces(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT rounds_game_id_fkey FOREIGN KEY (game_id) REFERENCES public.games(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sprints
    ADD CONSTRAINT sprints_space_id_fkey FOREIGN KEY (space_id) REFERENCES public.spaces(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.tallies
    ADD CONSTRAINT tallies_space_id_fkey FOREIGN KEY (space_id) REFERENCES public.spaces(id) ON DELETE CASCADE;
