export * as holorm from 'holorm/typeorm';
export * as typeorm from 'typeorm';
