import type { DataType } from '../data-type.ts';
import { defineType } from '../define.ts';
import { parseText } from '../text.ts';

export function rareTypes(): DataType[] {
  return 'tsvector,tsquery,vector,halfvec,point,line,lseg,box,path,polygon,circle,inet,cidr,macaddr,macaddr8,money,bit,bit varying,time with time zone,xml,hstore,ltree,cube,geometry,geography,int4range,int8range,numrange,tsrange,tstzrange,daterange,int4multirange,int8multirange,nummultirange,tsmultirange,tstzmultirange,datemultirange,oid,name,regclass,regtype,regconfig,void'
    .split(',')
    .map((name) => defineType('other', name, { parse: parseText, ordering: 'equality' }));
}

export function modifyRareType(base: DataType<string>, _modifier: number): DataType | undefined {
  return base;
}
