import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

function loadSpec() {
  const path = process.env.DISCORD_OPENAPI;
  if (!path) return undefined;
  const spec = JSON.parse(readFileSync(path, 'utf8'));
  const ajv = new Ajv2020({ strict: false, logger: false });
  addFormats(ajv);
  ajv.addFormat('snowflake', /^(0|[1-9]\d*)$/);
  ajv.addFormat('nonce', true);
  ajv.addSchema(spec, 'discord');
  return { spec, ajv };
}

const USER_MENU = 2;
const loaded = loadSpec();

/** Checks a request against Discord's own description of its API, where DISCORD_OPENAPI names one. */
export function specProblems(method: string, path: string, body) {
  if (!loaded) return [];
  const verb = method.toLowerCase();
  const template = Object.keys(loaded.spec.paths)
    .filter((candidate) => new RegExp(`^${candidate.replace(/\{\w+\}/g, '[^/]+')}$`).test(path))
    .find((candidate) => loaded.spec.paths[candidate][verb]);
  if (!template) return [`${method} ${path} is not in the spec`];
  if (!loaded.spec.paths[template][verb].requestBody) return [];
  const pointer = ['paths', template, verb, 'requestBody', 'content', 'application/json', 'schema']
    .map((part) => encodeURIComponent(part.replaceAll('/', '~1')))
    .join('/');
  const validate = loaded.ajv.getSchema(`discord#/${pointer}`);
  return validate(body)
    ? []
    : [`${method} ${template}: ${loaded.ajv.errorsText(validate.errors).slice(0, 600)}`];
}

export const failure = (status, code, message) => ({ status, body: { code, message } });

export function broken(rules: Record<string, unknown>) {
  return Object.keys(rules).filter((rule) => !rules[rule]);
}

export const within = (text, max) => typeof text === 'string' && text.length >= 1 && text.length <= max;
export const distinct = (values) => new Set(values).size === values.length;

export function messageProblems({
  content = '',
  embeds = [],
  components = [],
  attachments = [],
  allowed_mentions: mentions,
}) {
  const controls = components.flatMap((row) => row.components);
  const menus = controls.filter(({ type }) => type === 3);
  return broken({
    'a message is not empty': content || embeds.length > 0,
    'content is at most 2000': content.length <= 2000,
    'an embed is at most 4096': embeds.every(({ description = '' }) => description.length <= 4096),
    'an embed is not empty': embeds.every(({ description, image }) => description || image),
    'an embed’s picture is attached, with alt text of 1 to 1024': embeds.every(
      ({ image }) =>
        !image ||
        attachments.some(
          ({ filename, description }) =>
            image.url === `attachment://${filename}` && within(description, 1024),
        ),
    ),
    'at most five rows': components.length <= 5,
    'one to five in a row': components.every(
      (row) => row.components.length >= 1 && row.components.length <= 5,
    ),
    'a menu has its row to itself': components.every(
      (row) => row.components.length === 1 || row.components.every(({ type }) => type === 2),
    ),
    'custom ids are 1 to 100': controls.every((control) => within(control.custom_id, 100)),
    'custom ids are unique': distinct(controls.map((control) => control.custom_id)),
    'labels are 1 to 80': controls.every(({ type, label }) => type !== 2 || within(label, 80)),
    'a menu’s placeholder is 1 to 150': menus.every(({ placeholder }) => within(placeholder, 150)),
    'a menu has 1 to 25 distinct options': menus.every(
      ({ options }) =>
        options.length >= 1 && options.length <= 25 && distinct(options.map(({ value }) => value)),
    ),
    'menu options are 1 to 100': menus.every(({ options }) =>
      options.every(({ label, value }) => within(label, 100) && within(value, 100)),
    ),
    'mentions are turned off': mentions?.parse?.length === 0,
    'a user who is to be notified is in the content': (mentions?.users ?? []).every((id) =>
      content.includes(`<@${id}>`),
    ),
  });
}

const inEveryLocale = (part, field) => [part[field], ...Object.values(part[`${field}_localizations`] ?? {})];

/** Discord counts the longest version of each name and description. */
function sizeOf(part) {
  const longest = (field) => Math.max(...inEveryLocale(part, field).map((text) => text.length));
  return (part.options ?? []).reduce(
    (size, option) => size + sizeOf(option),
    longest('name') + longest('description'),
  );
}

export function commandProblems(command) {
  const { name, description, options } = command;
  if (command.type !== USER_MENU)
    return [
      ...definitionProblems(command),
      ...broken({ [`${name}: at most 8000 in all`]: sizeOf(command) <= 8000 }),
    ];
  const isNamed = inEveryLocale(command, 'name').every((text) => within(text, 32));
  return broken({ [`${name}: a menu entry is a name of 1 to 32`]: isNamed && !description && !options });
}

function definitionProblems(definition) {
  const { name, options = [], choices, autocomplete } = definition;
  const required = options.map((option) => Boolean(option.required));
  return [
    ...broken({
      [`${name}: names are 1 to 32, in lower case`]: /^[-_a-z\d]{1,32}$/.test(name),
      [`${name}: descriptions are 1 to 100`]: inEveryLocale(definition, 'description').every((text) =>
        within(text, 100),
      ),
      [`${name}: at most 25 distinct options`]:
        options.length <= 25 && distinct(options.map((option) => option.name)),
      [`${name}: required options come first`]: required.every(
        (isRequired, i) => !isRequired || (required[i - 1] ?? true),
      ),
      [`${name}: choices exclude autocomplete`]: !(choices && autocomplete),
    }),
    ...options.flatMap(definitionProblems),
  ];
}

export function modalProblems({ custom_id: id, title, components }) {
  return broken({
    'a modal’s id is 1 to 100, and its title 1 to 45': within(id, 100) && within(title, 45),
    'a modal has 1 to 5 parts': components.length >= 1 && components.length <= 5,
    'its text is at most 4000, and its labels 45': components.every(({ type, content, label }) =>
      type === 10 ? within(content, 4000) : within(label, 45),
    ),
  });
}
