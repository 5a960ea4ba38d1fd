import {
  BadRequestException,
  Body,
  Controller,
  DefaultValuePipe,
  Get,
  NotFoundException,
  Param,
  ParseIntPipe,
  Post,
  Query,
} from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import type { Repository } from 'typeorm';
import { Article, Writer } from './entities';

const PAGE_SIZE = 10;

@Controller('articles')
export class ArticlesController {
  constructor(@InjectRepository(Article) private readonly articles: Repository<Article>) {}

  @Get()
  async list(
    @Query('page', new DefaultValuePipe(1), ParseIntPipe) page: number,
  ): Promise<{ total: number; items: Article[] }> {
    if (page < 1) throw new BadRequestException('Pages count from 1.');
    const [items, total] = await this.articles.findAndCount({
      relations: { writer: true },
      order: { id: 'DESC' },
      skip: (page - 1) * PAGE_SIZE,
      take: PAGE_SIZE,
    });
    return { total, items };
  }

  @Get(':id')
  async read(@Param('id', ParseIntPipe) id: number): Promise<Article> {
    const article = await this.articles.findOne({ where: { id }, relations: { writer: true } });
    if (!article) throw new NotFoundException();
    return article;
  }

  @Post()
  async write(@Body('title') title: unknown, @Body('writerId', ParseIntPipe) writerId: number): Promise<Article> {
    const writer = await this.articles.manager.findOneBy(Writer, { id: writerId });
    if (typeof title !== 'string' || !writer) throw new BadRequestException('Give a title and the id of a writer.');
    return this.articles.save({ title, writer });
  }
}
