type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
}

/** `content` is markup. Attributes that are undefined are left out. */
export function element(name: string, content: string, attributes?: Attributes): string {
  let start = name;
  for (const [key, value] of attributes ? Object.entries(attributes) : [])
    if (value !== undefined) start += ` ${key}="${escapeXml(String(value))}"`;
  // HTML and XML both read an end tag, whatever the element.
  return `<${start}>${content}</${name}>`;
}
