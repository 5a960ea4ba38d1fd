import * as orm from '@nestjs/typeorm';

export { Module } from '@nestjs/common';
export { NestFactory } from '@nestjs/core';
export { Test } from '@nestjs/testing';

export { orm };
