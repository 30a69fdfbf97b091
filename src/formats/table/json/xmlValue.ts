// Campus systems export records as XML too. As a plain value, it is searched for its list as JSON is.

import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { groupBy } from '../../../engine/groupBy';
import { refuse } from '../../messages';

const DEEPEST = 16;
const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Elements of one name that repeat, or that their parent is the plural of, become a list under that plural. */
function valueOf(element: XmlElement, depth: number): unknown {
  const children = element.children.filter((child) => child instanceof XmlElement);
  const attributes = Object.entries(element.attributes).filter(([name]) => !/^(xmlns|xsi:|xml:)/.test(name));
  const text = children.length === 0 ? element.text.trim() : '';
  if (depth > DEEPEST || children.length + attributes.length === 0) return text;
  // In <room name="Elm">40</room>, the room is not called 40.
  const isSize = 'name' in element.attributes && /^\d{1,3}$/.test(text);
  return Object.fromEntries([
    ...attributes.map(([name, value]) => [localName(name), value]),
    ...(text ? [[isSize ? 'value' : localName(element.name), text]] : []),
    ...[...groupBy(children, ({ name }) => localName(name))].map(([name, alike]) => {
      const values = alike.map((child) => valueOf(child, depth + 1));
      const isList = alike.length > 1 || localName(element.name).toLowerCase() === `${name.toLowerCase()}s`;
      return isList ? [`${name}s`, values] : [name, values[0]];
    }),
  ]);
}

export function xmlValue(file: string, text: string): unknown {
  const blankLines = text.slice(0, text.indexOf('<')).split(/\r\n?|\n/).length - 1;
  try {
    const { root } = parseXml(text.trimStart(), { ignoreUndefinedEntities: true });
    return root && valueOf(root, 0);
  } catch (error) {
    if (error instanceof RangeError)
      refuse(file, 'this XML is nested too deeply. Export the list as CSV or .xlsx');
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.split(' (line')[0];
    refuse(
      `${file}, line ${error.line + blankLines}`,
      `this is not valid XML (${cause}). Correct it there and try again`,
    );
  }
}
