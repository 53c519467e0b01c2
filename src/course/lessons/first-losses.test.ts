import { testLesson } from '../../testing/lessons'

testLesson('first-losses', [{ catches: ['tailFromK', 'capacityAsWaiting'] }])
