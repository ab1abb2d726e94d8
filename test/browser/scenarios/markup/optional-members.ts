import { $, check, checkInDevelopment, errors, mount, scenario, takeCodes, texts, user } from '../support/scenario';

interface Person {
  name: string;
  nickname?: string;
  address?: { city: string };
}

scenario('a member with a question mark may be absent, and an edit adds it', async () => {
  const people: Person[] = [{ name: 'Ann' }, { name: 'Bob', nickname: 'B', address: { city: 'York' } }];
  mount(
    `<template bind:each=people>
      <input bind:value="nickname?"><p bind:text="address?.city, FallbackValue=unknown" bind:hidden="!nickname?"></p>
    </template>`,
    { people },
  );
  check([texts('p'), $('input').value, $('p').hidden], [['unknown', 'York'], '', true]);
  await user.enter('input', 'A');
  check(people[0], { name: 'Ann', nickname: 'A' });
});

scenario('without the mark it is reported, and the report suggests the mark', () => {
  mount('<p bind:text=person.nickname></p>', { person: {} });
  checkInDevelopment(errors[0].message.includes('write nickname? in the path'), true);
  check(takeCodes(), ['missing-member']);
});
