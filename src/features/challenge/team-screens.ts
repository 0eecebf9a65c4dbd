import { someNames } from '../../chat/names.ts';
import type { Block } from '../../chat/reply.ts';
import { line, note } from '../../chat/reply.ts';
import { labelled } from '../../engine/worksheet.ts';
import type { NamedPlayer } from '../../store/members.ts';
import type { Team } from '../../store/tables.ts';
import type { Words } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';
import type { Teammate, TeamScore } from './teams.ts';
import { TEAMS } from './teams.ts';

const NAMES_IN_A_TEAM = 5;

export function teamName(team: Team): Words {
  return team === 0 ? ['🔵 ', say('Blue')] : ['🟠 ', say('Orange')];
}

function roster(members: readonly NamedPlayer[]): Words {
  return someNames({ names: members.slice(0, NAMES_IN_A_TEAM), total: members.length });
}

export function rosterNotes(players: readonly Teammate[]): Block[] {
  return TEAMS.flatMap((team) => {
    const members = players.filter((player) => player.team === team);
    return members.length > 0 ? [note(labelled(teamName(team), roster(members)))] : [];
  });
}

/** A mean below zero is shown as 0, since a team may be one person. */
export function teamScoreLines(scores: readonly TeamScore[]): Block[] {
  return scores.flatMap(({ team, points, members }) => [
    line(
      say('<b>{team}</b> averages {points, number}', { team: teamName(team), points: Math.max(0, points) }),
    ),
    note(roster(members)),
  ]);
}
