import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testFolder } from '../harness/disks.ts';

test('docker-compose takes compose.yaml with only a .env beside it, and every service’s log rotates', () => {
  const cwd = testFolder();
  copyFileSync('compose.yaml', join(cwd, 'compose.yaml'));
  copyFileSync('.env.example', join(cwd, '.env'));
  const config = `${execFileSync('docker-compose', ['--profile', 'postgres', 'config'], { cwd })}`;
  expect(config).toMatch(/^ {2}bot:.*^ {2}postgres:/ms);
  expect(config.match(/max-size: 10m/g).length).toBeGreaterThanOrEqual(2);
});

test('systemd finds nothing wrong with the unit', () => {
  const unit = 'deploy/yearshare-bot.service';
  const { status, stderr } = spawnSync('systemd-analyze', ['verify', unit], { encoding: 'utf8' });
  expect(stderr).not.toContain('yearshare-bot');
  expect(status).toBe(0);
});
