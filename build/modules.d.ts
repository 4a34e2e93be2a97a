declare module '*?wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module 'virtual:cities' {
  const base64: string;
  export default base64;
}

declare module 'virtual:city-names' {
  const lines: string;
  export default lines;
}

declare module 'shpjs' {
  export function parseShp(shp: Uint8Array): unknown[];
  export function parseDbf(dbf: Uint8Array, encoding: string): Record<string, unknown>[];
}

declare module 'virtual:major-cities' {
  const lines: string;
  export default lines;
}

declare module 'virtual:country-codes' {
  const lines: string;
  export default lines;
}
