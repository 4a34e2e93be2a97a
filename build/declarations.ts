import { join, relative } from 'node:path';
import ts from 'typescript';

/**
 * The declarations of a module's exports as one file, with every inner type written out. The compiler's
 * own would refer to zod, which an installed package lacks, and would make private types public.
 */
export function declarationsOf(root: string, entry: string): string {
  const config = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config as object;
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, types: [] };
  // The public types owe nothing to any other package, and reading those is slow.
  const isNeeded = (file: string): boolean => !/node_modules.(?!zod)/.test(relative(root, file));
  const host = {
    ...ts.createCompilerHost(options),
    fileExists: (file: string) => isNeeded(file) && ts.sys.fileExists(file),
  };
  const program = ts.createProgram([join(root, entry)], options, host);
  const checker = program.getTypeChecker();
  const exports = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(root, entry))!)!)
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
  const names = new Map(
    exports
      .filter(({ flags }) => flags & ts.SymbolFlags.Type)
      .map((symbol) => [checker.getDeclaredTypeOfSymbol(symbol), symbol.name]),
  );

  function commentOf(symbol: ts.Symbol): string {
    const text = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    return text && `/** ${text} */\n`;
  }

  function memberOf(symbol: ts.Symbol): string {
    const isOptional =
      symbol.flags & ts.SymbolFlags.Optional ||
      (symbol.valueDeclaration &&
        ts.isParameter(symbol.valueDeclaration) &&
        symbol.valueDeclaration.initializer);
    return `${commentOf(symbol)}${symbol.name}${isOptional ? '?' : ''}: ${nameOf(checker.getTypeOfSymbol(symbol))}`;
  }

  function signatureOf(signature: ts.Signature, arrow: string): string {
    return `(${signature.parameters.map(memberOf).join(', ')})${arrow} ${nameOf(signature.getReturnType())}`;
  }

  const nameOf = (type: ts.Type): string => names.get(type) ?? writtenOut(type);

  function writtenOut(type: ts.Type): string {
    if (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean))
      return `(${type.types.map(nameOf).join(' | ')})`;
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
      return checker.typeToString(type);
    const inner = (): string =>
      checker
        .getTypeArguments(type as ts.TypeReference)
        .map(nameOf)
        .join(', ');
    if (checker.isTupleType(type)) return `[${inner()}]`;
    if (checker.isArrayType(type) || type.symbol?.name === 'Promise')
      return `${type.symbol.name}<${inner()}>`;
    if (/^(AbortSignal|\w+\dArray)$/.test(type.symbol?.name)) return type.symbol.name;
    const [call] = type.getCallSignatures();
    if (call) return `(${signatureOf(call, ' =>')})`;
    const indexed = checker
      .getIndexInfosOfType(type)
      .map((info) => `[key: string]: ${nameOf(info.type)}`);
    return `{\n${[...type.getProperties().map(memberOf), ...indexed].join(';\n')}\n}`;
  }

  return exports
    .map(
      (symbol) =>
        commentOf(symbol) +
        (symbol.flags & ts.SymbolFlags.Type
          ? `export type ${symbol.name} = ${writtenOut(checker.getDeclaredTypeOfSymbol(symbol))};`
          : `export declare function ${symbol.name}${signatureOf(checker.getTypeOfSymbol(symbol).getCallSignatures()[0], ':')};`),
    )
    .join('\n\n');
}
