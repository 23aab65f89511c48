import { GeographicError } from '../errors';
export declare function describe(value: unknown): string;
export declare function wrongType(name: string, expected: string, value: unknown): TypeError;
export declare function outOfRange(name: string, allowed: string, value: unknown): GeographicError;
export declare function unknownOption(name: string, known: readonly string[]): TypeError;
export declare function checkObject(name: string, value: unknown): Record<string, unknown>;
/** Checks that `options` is an object with no keys but `known`. */
export declare function checkOptions<Options extends object>(options: Options, known: readonly string[]): Options;
export declare function checkChoice<Word extends string>(name: string, value: unknown, choices: readonly Word[]): Word;
export declare function checkNumber(name: string, value: unknown): number;
export declare function checkPositive(name: string, value: unknown): number;
export declare function checkBoolean(name: string, value: unknown): boolean;
/** A model's argument: NaN if it was left out. */
export declare function optionalNumber(name: string, value: unknown): number;
export declare function optionalFlag(name: string, value: unknown): number;
export declare function checkInteger(name: string, value: unknown, min: number, max: number): number;
/** The name of a typed array's class, which unlike `instanceof` works across realms. */
export declare function typedArrayName(value: unknown): string | undefined;
/** A typed array that was transferred looks empty, which must not pass for a batch of no rows. */
export declare function checkAttached(array: ArrayLike<unknown>): void;
