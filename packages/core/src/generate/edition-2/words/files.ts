import { isText } from '../../../types/classes.ts';
import { mayDependOn } from '../../spec/dependencies.ts';
import { type ColumnSpec, keysOf, type TableSpec } from '../../spec/specs.ts';
import { followLists } from './follow-lists.ts';
import { isAdjustable, relatedColumns, reword, type WordContext } from './notes.ts';
import { thingIn } from './rules/subjects.ts';
import { FILE_TYPES, type FileType, fileTypesOf } from './vocabulary/file-types.ts';
import { formOfAny, listsOf } from './wording.ts';

/** The most telling first. */
const TOPICS = ['mimeType', 'extension', 'fileName', 'fileLocation'];

const STORED_NAME = '{byte}{byte}{byte}{byte}{byte}{#}';

function typesMeantBy(cell: string): FileType[] {
  const text = cell.toLowerCase();
  const extension = /[^./]*$/.exec(text)![0];
  const known = FILE_TYPES.find((it) => it.mimeType === text) ?? FILE_TYPES.find((it) => it.extension === extension);
  const isMimeType = /^(application|audio|font|image|text|video)\//.test(text);
  if (known || !/^[a-z\d]{1,5}$/.test(extension)) return known ? [known] : [];
  return [{ extension, mimeType: isMimeType ? text : 'application/octet-stream', stem: '{document}' }];
}

function relateGroup(parts: readonly ColumnSpec[], context: WordContext): void {
  const topicOf = (column: ColumnSpec): string => context.notes.get(column)!.topic!;
  function formOf(column: ColumnSpec, { extension, mimeType, stem }: FileType): string {
    const topic = topicOf(column);
    if (topic === 'mimeType' || topic === 'extension') return topic === 'mimeType' ? mimeType : extension;
    if (topic === 'fileName') return `${stem}-{3}{#}.${extension}`;
    return `${column.settings.valuesKind === 'url' ? 'https://files.example.com' : 'uploads'}/${STORED_NAME}.${extension}`;
  }
  const sorted = TOPICS.flatMap((topic) => parts.filter((part) => topicOf(part) === topic && isText(part.type)));
  const ours = sorted.filter((part) => isAdjustable(part, context));
  const hinted = sorted.find((part) => !ours.includes(part));
  const { thing } = context.notes.get(parts[0]!)!;
  const usual = fileTypesOf(/^(file|original)$/.test(thing) ? thingIn(parts[0]!.table) : thing);
  // A column in a key draws its own values, so every file is then of one type.
  const isOneType = ours.some((part) => keysOf(part).length > 0);
  const lead =
    hinted ??
    (isOneType || !/^(mimeType|extension)$/.test(sorted[0] ? topicOf(sorted[0]) : '') ? undefined : sorted[0]);
  for (const column of ours) {
    if (column === lead) reword(column, [formOfAny(usual.map((type) => formOf(column, type)))], context);
    else if (lead && keysOf(column).length === 0 && mayDependOn(column, lead)) {
      const formsBy = (cell = ''): string[] => [formOf(column, typesMeantBy(cell)[0] ?? usual[0]!)];
      followLists(column, lead, formsBy, listsOf(context.language));
    } else {
      const stated = typesMeantBy(String(hinted?.settings.values?.[0] ?? ''))[0];
      reword(column, [formOf(column, stated ?? usual[0]!)], context);
    }
  }
}

/** Makes a file's name, extension, MIME type, path and URL agree. */
export function relateFiles({ columns }: TableSpec, context: WordContext): void {
  const isOwn = (column: ColumnSpec): boolean => /^(file|)$/.test(context.notes.get(column)?.qualifier ?? '');
  const own = relatedColumns(columns.filter(isOwn), TOPICS, context).flat();
  const others = relatedColumns(
    columns.filter((column) => !isOwn(column)),
    TOPICS,
    context,
  );
  for (const parts of [own, ...others]) if (parts.length > 0) relateGroup(parts, context);
}
