import type { Reply } from '../../chat/reply.ts';
import { inLanguage } from '../../chat/reply.ts';
import type { Db, GameRow, RoundRow } from '../../store/tables.ts';
import { lobbyMessage } from './lobby-screens.ts';
import { playerNames, starterName, turnout } from './player-queries.ts';
import { podiumMessage } from './podium-screens.ts';
import { closedRounds } from './queries.ts';
import { revealMessage, voidedMessage } from './result-screens.ts';
import { questionMessage } from './round-screens.ts';
import { roundAnswers, standings } from './score-queries.ts';
import { seriesOf } from './series.ts';
import { teammatesIn } from './teams.ts';

// Each function loads the current state of one of a game's channel messages, and passes it to its screen.

export async function loadLobby(db: Db, game: GameRow, now: number): Promise<Reply> {
  const players = await playerNames(db, game);
  return inLanguage(
    game.language,
    lobbyMessage(game, await starterName(db, game), players, now, await seriesOf(db, game)),
  );
}

export async function loadQuestion(db: Db, game: GameRow, round: RoundRow, now: number): Promise<Reply> {
  return inLanguage(
    game.language,
    questionMessage(game, round, await turnout(db, game), now, await teammatesIn(db, game)),
  );
}

export async function loadReveal(db: Db, game: GameRow, round: RoundRow): Promise<Reply> {
  if (game.phase === 'voiding' && game.roundId === round.id)
    return inLanguage(game.language, voidedMessage(game, round));
  const answers = await roundAnswers(db, { roundId: round.id });
  return inLanguage(
    game.language,
    revealMessage(game, round, answers, await standings(db, game, round.number)),
  );
}

export async function loadPodium(db: Db, game: GameRow): Promise<Reply> {
  return inLanguage(
    game.language,
    podiumMessage(game, await standings(db, game), await closedRounds(db, game.id), await seriesOf(db, game)),
  );
}
