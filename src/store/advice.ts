/** A fault of the database whose cause is known. */
export interface Advice {
  /** The cause and the fix, in one line for whoever hosts the bot. */
  readonly text: string;
  /** What shows that the fault is over: a restart, a write that succeeds, or any statement that does. */
  readonly endsWith: 'restart' | 'write' | 'statement';
}

export const FULL_DISK: Advice = {
  text: 'The database’s disk is full. Free some space, and games carry on by themselves.',
  endsWith: 'write',
};

export const DAMAGED_FILE: Advice = {
  text: 'The database file is damaged. Stop the bot, and put a backup in its place with: yearshare-bot restore FILE',
  endsWith: 'restart',
};

export const UNWRITABLE_FILE: Advice = {
  text: 'The database file or its folder cannot be written. Give them, and any -wal and -shm files, to the user that runs the bot, then restart it.',
  endsWith: 'write',
};

export function notUnicode(encoding: string): Advice {
  return {
    text: `The database’s encoding is ${encoding}, which cannot hold a name with an emoji. Run CREATE DATABASE yearshare ENCODING 'UTF8' LOCALE 'C' TEMPLATE template0, move any data there with pg_dump, and set DATABASE_URL to it.`,
    endsWith: 'restart',
  };
}

export const READ_ONLY_SERVER: Advice = {
  text: 'PostgreSQL is read-only. Point DATABASE_URL at the primary server, or free some space if your hosting service has stopped writes.',
  endsWith: 'write',
};

export const TABLES_REPLACED: Advice = {
  text: 'The database’s tables have been dropped, or replaced by older ones. Finish any restore, then restart the bot.',
  endsWith: 'statement',
};

/** Each pattern is tested against an error's code, a space, and its message. */
const KNOWN_FAULTS: readonly (readonly [RegExp, Advice])[] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|53100) /, FULL_DISK],
  [
    // A quota, or no room for the `-shm` file, is reported as an I/O error.
    /^SQLITE_IOERR_(WRITE|FSYNC|TRUNCATE|SHMSIZE) /,
    {
      text: 'The database’s disk would not take a write, so it is full or failing. Free some space, or move the file to another disk.',
      endsWith: 'write',
    },
  ],
  [/^SQLITE_CORRUPT/, DAMAGED_FILE],
  [/^SQLITE_READONLY/, UNWRITABLE_FILE],
  [
    /^XX00[12] /,
    {
      text: 'The PostgreSQL database is damaged. Restore it from a backup, then restart the bot.',
      endsWith: 'restart',
    },
  ],
  [/^22P05 /, notUnicode('not UTF8')],
  [/^25006 /, READ_ONLY_SERVER],
  [
    /^42501 (permission denied for table|must be owner)/,
    {
      text: 'The role in DATABASE_URL does not own the bot’s tables. Connect as their owner, or have an admin run: GRANT owner TO role, with those two names.',
      endsWith: 'write',
    },
  ],
  [
    /^(\w*SELF_SIGNED\w*|UNABLE_TO_(VERIFY_LEAF|GET_ISSUER)\w*|CERT_\w+) /,
    {
      text: 'PostgreSQL’s certificate is not trusted. Download your hosting service’s CA certificate, and in DATABASE_URL replace sslmode=require with sslmode=verify-full&sslrootcert=FILE. Or replace it with sslmode=no-verify, which encrypts but does not check who answers.',
      endsWith: 'statement',
    },
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID /,
    {
      text: 'PostgreSQL’s certificate is for another host name. In DATABASE_URL use the name that your hosting service gives, or sslmode=no-verify, which encrypts but does not check who answers.',
      endsWith: 'statement',
    },
  ],
  [
    /^ENOENT .*\.(pem|crt|cer)'$/,
    {
      text: 'The certificate file that DATABASE_URL names is not there. Give its full path.',
      endsWith: 'statement',
    },
  ],
  [
    /does not support SSL/,
    {
      text: 'PostgreSQL does not offer encryption. Turn it on there, or remove sslmode from DATABASE_URL.',
      endsWith: 'statement',
    },
  ],
];

export function adviceOn(code: string, message: string): Advice | undefined {
  return KNOWN_FAULTS.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1];
}
