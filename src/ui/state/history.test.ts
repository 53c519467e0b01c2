import { beforeEach, expect, test } from 'vitest'
import { scenarioOf } from '../../scenario/change'
import { endChange, record, travel, useHistory } from './history'

const at = (load, more) => ({ tab: 'explore', scenario: scenarioOf('block-continuous', { load }), ...more })

function change(...views) {
  views.slice(1).forEach((view, i) => record(views[i], view, views.length > 2))
  endChange()
}

beforeEach(() => useHistory.setState({}, true))

test('a drag is one change, and one that ends where it began is none', () => {
  change(at(0.8), at(0.7), at(0.6), at(0.5))
  change(at(0.5), at(0.4), at(0.5))
  expect(travel(at(0.5), 'undo')).toEqual(at(0.8))
  expect(travel(at(0.8), 'undo')).toBeUndefined()
  expect(travel(at(0.8), 'redo')).toEqual(at(0.5))
})

test('a drag that ends where it began keeps what could be redone', () => {
  change(at(0.8), at(0.7))
  travel(at(0.7), 'undo')
  change(at(0.8), at(0.4), at(0.8))
  expect(travel(at(0.8), 'redo')).toEqual(at(0.7))
})

test('a new change ends what could be redone', () => {
  change(at(0.8), at(0.7))
  travel(at(0.7), 'undo')
  change(at(0.8), at(0.9))
  expect(travel(at(0.9), 'redo')).toBeUndefined()
})

test('a parameter is undone on the tab that is open, and a choice on its own tab', () => {
  const withOutput = (load) => at(load, { output: 'occupancyPmf' })
  change(at(0.8), withOutput(0.8))
  change(withOutput(0.8), withOutput(0.6))
  expect(travel(at(0.6, { tab: 'simulate' }), 'undo')).toEqual(at(0.8, { tab: 'simulate' }))
  expect(travel(at(0.8, { tab: 'simulate' }), 'undo')).toEqual(at(0.8))
})

test('Present is no change, and undoing does not leave it', () => {
  change(at(0.8), at(0.6))
  change(at(0.6), at(0.6, { mode: 'present' }))
  expect(travel(at(0.6, { mode: 'present' }), 'undo')).toEqual(at(0.8, { mode: 'present' }))
})

test('each page has its own changes', () => {
  change(at(0.8), at(0.6))
  expect(travel({ tab: 'explore', scenario: scenarioOf('fluid-goodput') }, 'undo')).toBeUndefined()
})
