// What the import uses of node:sqlite, which the types of Node 20 lack.
declare module "node:sqlite" {
  export class DatabaseSync {
    constructor(path: string);
    exec(sql: string): void;
    prepare(sql: string): { run(...values: (string | number)[]): unknown; get(): Record<string, unknown> | undefined };
    close(): void;
  }
}
