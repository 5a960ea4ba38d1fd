import type { DataSourceOptions } from 'typeorm';

// Stands for an app's own modules, in these programs and in the examples of the hover texts.
export declare class User {
  id: number;
  email: string;
  createdAt: Date;
  address: { city: string };
}
export declare const options: DataSourceOptions;
export declare const config: { dbName: string };
export declare const MikroORM: { init(given: typeof config): Promise<{ config: object }> };
