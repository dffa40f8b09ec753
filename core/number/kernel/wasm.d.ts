/** The build compiles AssemblyScript that is imported this way, and gives the module in base 64. */
declare module '*?wasm' {
  const base64: string;
  export default base64;
}
