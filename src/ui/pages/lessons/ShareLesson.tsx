import { useState, type JSX } from 'react'
import { lessonOf } from '../../../course/course'
import { SEEDS } from '../../../exercises/draw'
import { hasFreshNumbers, stepView } from '../../../exercises/exercise'
import { linkTo } from '../../../sharing/link'
import { ShareDialog } from '../../components/ShareDialog'
import { Switch } from '../../components/Switch'

/** @param word the packed lesson */
export function ShareLesson({ word, onClose }: { word: string; onClose(): void }): JSX.Element {
  const lesson = lessonOf(word)
  const [seed] = useState(() => Math.floor(Math.random() * SEEDS))
  const [isSame, setSame] = useState(false)
  const link = linkTo({ ...stepView(lesson, word, { step: 1 }), lessonSeed: isSame ? seed : undefined })
  return (
    <ShareDialog link={link} onClose={onClose}>
      {lesson.steps.some(hasFreshNumbers) && (
        <>
          <Switch label="Everyone gets the same numbers" isOn={isSame} onChange={setSame} />
          <p className="hint">
            {isSame
              ? 'The link has changed, so copy it again. It now holds the seed that the numbers are drawn from.'
              : 'With this link, each student gets their own numbers.'}
          </p>
        </>
      )}
    </ShareDialog>
  )
}
