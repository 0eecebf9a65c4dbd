// The baseline for the overhead benchmark: a bare SDK that answers every command with CANNED_REPLY.
const { CANNED_REPLY, DISCORD_TOKEN, DISCORD_API_URL, SLACK_BOT_TOKEN, SLACK_APP_TOKEN, SLACK_API_URL } =
  process.env;
const reply = JSON.parse(CANNED_REPLY);

if (DISCORD_TOKEN) {
  const { Client, Events, GatewayIntentBits } = await import('discord.js');
  const client = new Client({
    intents: [GatewayIntentBits.Guilds],
    allowedMentions: { parse: [] },
    rest: { api: DISCORD_API_URL },
  });
  client.on(Events.InteractionCreate, (interaction) => interaction.reply(reply));
  client.on(Events.ClientReady, () => console.log('Discord is ready'));
  await client.login(DISCORD_TOKEN);
} else {
  const { App } = await import('@slack/bolt');
  const app = new App({
    token: SLACK_BOT_TOKEN,
    appToken: SLACK_APP_TOKEN,
    socketMode: true,
    clientOptions: { slackApiUrl: SLACK_API_URL },
  });
  app.command('/dow', ({ ack }) => ack(reply));
  await app.start();
  console.log('Slack is ready');
}
