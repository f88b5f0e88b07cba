import { fold } from '../cells/cell.ts';
import { isUnit } from '../cells/units.ts';
import type { Role } from '../import/options.ts';

/** For each role, the words that name it anywhere in a header, and those that do only when they are all of it. */
const NAMES: Record<Role, { readonly word: RegExp; readonly whole?: RegExp }> = {
  id: {
    word: /^(?:id|name|label|nom|nombre|identifier|(?:mote|node|sensor|station|site|device|mobile)(?:id|name))$/,
    whole:
      /^(?:station|sensor|node|mote|site|device|receiver|buoy|mobile|boat|vessel|drone|unit|title|code|serial|no|nr|number|bezeichnung)(?: (?:no|nr|number|code))?$/,
  },
  x: {
    word: /^(?:x|eastings?|rechtswert|x(?:coord|pos|loc)[a-z]*|(?:coord|pos|loc|utm|point)x|utme)$/,
    whole: /^(?:utm )?(?:east|e)$/,
  },
  y: {
    word: /^(?:y|northings?|hochwert|y(?:coord|pos|loc)[a-z]*|(?:coord|pos|loc|utm|point)y|utmn)$/,
    whole: /^(?:utm )?(?:north|n)$/,
  },
  lat: {
    word: /^(?:(?:gps|stn|dec|deploy)?lat(?:dd|deg)?|[a-z]*latt?itud(?:e|ine)?|breite(?:ngrad)?|широта|纬度|緯度)$/,
  },
  lon: {
    word: /^(?:(?:gps|stn|dec|deploy)?(?:long?|lng)(?:dd|deg)?|[a-z]*longt?itud(?:e|ine)?|lae?nge(?:ngrad)?|долгота|经度|経度)$/,
  },
  radius: {
    word: /^(?:(?:sensing|detection)?(?:radius|range)|reichweite|portee|rayon|alcance|радиус|半径)$/,
    whole: /^(?:r|rs|rad|reach|radio)$/,
  },
  energy: { word: /^(?:energy|energie|energia|battery|batt|batterie|bateria|akku|charge|soc|电量)$/, whole: /^power$/ },
  kind: { word: /^(?:kind|type|typ|role|class|category|mobility)$/, whole: /^(?:(?:is ?)?mobile|folder)$/ },
  start: {
    word: /^(?:start(?:ed|date)?|begin|deploy(?:ed|ment|date)?|install(?:ed|ation)?|activated|commissioned|since)$/,
    whole: /^(?:(?:date|valid|active) )?from$/,
  },
  end: {
    word: /^(?:end(?:ed|date)?|stop(?:ped)?|recover(?:ed|y)?|retriev(?:ed|al)|remov(?:ed|al)|retired|decommissioned|until)$/,
    whole: /^(?:(?:date|valid|active) )?to$/,
  },
  maxTravel: { word: /^(?:maxtravel|travel|endurance)$/, whole: /^max(?:imum)? (?:distance|move)$/ },
};

/** Words that leave a name's meaning as it is. */
const NEUTRAL =
  /^(?:sensor|sensing|detection|station|stn|node|site|level|remaining|residual|max|maximum|date|time|datetime|on|at|in|of)$/;
/** Words that make it the name of something else. */
const FOREIGN =
  /^(?:err|error|accuracy|uncertainty|sd|std|sigma|offset|speed|velocity|accel|tidal|tide|temp|temperature|depth|frequency|by)$/;

export interface NameMatch {
  /** The name stands alone, or with words that change nothing. */
  readonly plain: boolean;
  /** The header's other words. The two columns of one position share them. */
  readonly rest: string;
  /** Lower is more usual. */
  readonly rank: number;
}

export function matchOf(header: string, role: Role): NameMatch | undefined {
  const { words } = splitHeader(header);
  const { word, whole } = NAMES[role];
  const others = words.filter((other) => !word.test(other));
  if (others.length === words.length)
    return whole?.test(words.join(' ')) ? { plain: true, rest: '', rank: 2 } : undefined;
  if (others.some((other) => FOREIGN.test(other))) return undefined;
  const plain = others.every((other) => NEUTRAL.test(other));
  return { plain, rest: others.join(' '), rank: others.length === 0 ? 0 : plain ? 1 : 3 };
}

/** `Range (km)`, `range_km` and `RangeKm` all give the word `range` and the unit `km`. */
export function splitHeader(header: string): { words: string[]; unit: string } {
  const text = header.slice(0, 200).normalize('NFKC');
  const brackets = [...text.matchAll(/[([]([^()[\]]*)[)\]]/g)].map(([, inside]) => inside.trim());
  const outside = fold(text.replace(/[([][^()[\]]*[)\]]/g, ' ').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
  const words = [
    ...(outside
      .replace(/nautical.miles?/, 'nmi')
      .normalize('NFC')
      .match(/\p{L}+|\d+|[%°]/gu) ?? []),
  ];
  const unitAt = words.findLastIndex(
    (word, index) => words.length > 1 && (index > 0 || word === '%') && word !== 'date' && isUnit(word),
  );
  const [suffix] = unitAt < 0 ? [] : words.splice(unitAt, 1);
  const inBrackets = brackets.flatMap((inside) => [inside, ...inside.split(/[\s,;]+/)]).find(isUnit);
  return { words, unit: inBrackets ?? suffix ?? brackets[0] ?? '' };
}
