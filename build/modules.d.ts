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
