// Converters on FHIR: nearly every field is optional, and the types refer to each other in cycles.
/// <reference types="fhir" />
import { createConverter, createPair, each, optional } from 'mapwright/strict';
import { expectType } from 'tsd';

type Person = { id: string; family?: string; given?: string; born?: Date; gender?: string; phones: string[] };
const toPerson = createConverter<fhir.Patient, Person>()(
  ({ copy, field }) => [
    copy('id', 'gender'),
    field('family', 'name?.0?.family'),
    field('given', 'name?.0?.given?.0'),
    field(
      'born',
      'birthDate',
      optional((text) => new Date(text)),
    ),
    field('phones', 'telecom', (points = []) => points.flatMap(({ value }) => value ?? [])),
  ],
  { requiredFields: ['id'] },
);
declare const patient: fhir.Patient;
expectType<Person>(toPerson(patient));

// error: 'id' may be undefined
createConverter<fhir.Patient, { id: string }>()(({ copy }) => [copy('id')]);
// error: may be absent
createConverter<fhir.Patient, { family?: string }>()(({ field }) => [field('family', 'name?.0.family')]);

type Reading = { patientId: string; code: string; value: number; unit: string };
type Observation = Pick<fhir.Observation, 'resourceType' | 'status' | 'code' | 'subject' | 'valueQuantity'>;
createConverter<Reading, Observation>()(
  ({ field }) => [
    field('code', 'code', (code) => ({ coding: [{ system: 'http://loinc.org', code }] })),
    field('subject', 'patientId', (id) => ({ reference: `Patient/${id}` })),
    field('valueQuantity', ['value', 'unit'], (value, unit) => ({ value, unit })),
  ],
  { defaults: { resourceType: 'Observation', status: 'final' } },
);
createConverter<Reading, Pick<Observation, 'code'>>()(({ field }) => [
  // error: 'code.coding.sytem' would leak
  // this entry only: only strict refuses this
  field('code', 'code', (code) => ({ coding: [{ sytem: 'http://loinc.org', code }] })),
]);
// error: skip
// this entry only: only strict refuses this
createConverter<Reading, fhir.Quantity>()(({ copy }) => [copy('value', 'unit')]);

// Values of one recursive type move whole, and so do those of a type that only adds a name.
createConverter<fhir.Patient, Pick<fhir.Practitioner, 'name' | 'address' | 'extension'>>()(({ copy }) => [
  copy('name', 'address', 'extension'),
]);
createConverter<{ age: fhir.Age }, { amount?: fhir.Quantity }>()(({ field }) => [field('amount', 'age')]);
createConverter<fhir.Patient, { entry: fhir.BundleEntry[] }>()(({ field }) => [
  field('entry', (resource) => [{ resource }]),
]);

const coding = createPair<Pick<fhir.Coding, 'code' | 'display'>, { code?: string; label?: string }>()(
  ({ copy, field }) => [copy('code'), field('label', 'display')],
);
createConverter<fhir.CodeableConcept, { codes?: { code?: string; label?: string }[] }>()(({ field }) => [
  field('codes', 'coding', optional(each(coding))),
]);
