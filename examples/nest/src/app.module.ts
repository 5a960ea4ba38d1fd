import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { HoloDataSource } from 'holorm/typeorm';
import { DataSource } from 'typeorm';
import { ArticlesController } from './articles.controller';
import { Article, Writer } from './entities';

@Module({
  imports: [
    TypeOrmModule.forRootAsync({
      useFactory: () => ({ type: 'postgres', url: process.env.DATABASE_URL, entities: [Article, Writer] }),
      // The one line that knows of the mock.
      dataSourceFactory: async (options) =>
        process.env.DEMO ? new HoloDataSource(options!, { edition: 2 }) : new DataSource(options!),
    }),
    TypeOrmModule.forFeature([Article]),
  ],
  controllers: [ArticlesController],
})
export class AppModule {}
