import type { PageFigure } from '../../papers/block-loss/figures'
import type { CourseLesson } from '../course-lesson'

export const lesson: CourseLesson<PageFigure> = {
  steps: [
    {
      model: 'block-continuous',
      animate: true,
      prompt:
        'Each block of 10 packets has 2 parity packets. When a block has a loss, does it usually have only one?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'No, it usually has several. A buffer that is full for one packet is often still full for the next.',
    },
    {
      figure: 'block-losses',
      prompt:
        'This queue loses 0.23% of packets. With independent losses, a block would lose exactly 5 of its 10 packets with probability 1.7 × 10⁻¹¹. What is the probability in this queue?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer: 'It is 5.4 × 10⁻⁴, or about 1 block in 1,900.',
    },
    {
      figure: 'table-2',
      prompt: 'Are the losses closer to independent if the flow is only a small part of the traffic?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'Yes. Other packets arrive between its own, so one loss is less often followed by another. But the losses are still far from independent.',
    },
    {
      figure: 'parity',
      prompt: 'For such a flow, is more parity always better?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'No. Here the loss is smallest with 8 parity packets. After that, the added load causes more losses than the added parity repairs.',
    },
    {
      figure: 'table-4',
      prompt:
        'Now time is slotted, and the flow is the only traffic, at load 0.8. How much does 1 parity packet per block reduce the loss?',
      question: { kind: 'number', asks: { output: 'lossProbability' } },
      answer:
        'It does not reduce it. At each of these block sizes, more is lost after decoding than if no parity had been sent.',
    },
  ],
  practice: [],
  summary: [],
}
