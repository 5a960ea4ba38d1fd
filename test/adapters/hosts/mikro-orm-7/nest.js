import * as orm from '@mikro-orm/nestjs';

export { Module } from '@nestjs/common';
export { NestFactory } from '@nestjs/core';
export { Test } from '@nestjs/testing';

export { orm };
