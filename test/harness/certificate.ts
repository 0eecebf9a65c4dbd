import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { testFolder } from './disks.ts';

/** A self-signed certificate for this machine, and the file that a client can be told to trust. */
export function makeCertificate(hosts = 'DNS:localhost,IP:127.0.0.1') {
  const folder = testFolder();
  const [keyFile, file] = [join(folder, 'key.pem'), join(folder, 'certificate.pem')];
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost'.split(' ');
  const names = ['-addext', `subjectAltName=${hosts}`];
  execFileSync('openssl', [...request, ...names, '-keyout', keyFile, '-out', file], { stdio: 'pipe' });
  return { key: readFileSync(keyFile), cert: readFileSync(file), file };
}
