const TURN = 2 * Math.PI
const FACE = '#12303a'
const MARKS = '#7fb5bf'
const HANDS = '#ffffff'
const SECOND_HAND = '#ff922b'

/** Draws `time`, given as `23:59:59`, on a square canvas of any size. */
export function drawClock(canvas, time) {
  const [hours, minutes, seconds] = time.split(':').map(Number)
  const pen = canvas.getContext('2d')
  pen.reset()
  // From here on the centre is 0, 0 and the radius is 100.
  pen.translate(canvas.width / 2, canvas.height / 2)
  pen.scale(canvas.width / 200, canvas.height / 200)

  drawDisc(pen, 98, FACE)
  drawDial(pen)
  drawRay(pen, (hours + minutes / 60) / 12, { to: 46, width: 6, color: HANDS })
  drawRay(pen, (minutes + seconds / 60) / 60, { to: 70, width: 4, color: HANDS })
  drawRay(pen, seconds / 60, { from: -16, to: 80, width: 1.5, color: SECOND_HAND })
  drawDisc(pen, 4, SECOND_HAND)
}

function drawDial(pen) {
  for (let minute = 0; minute < 60; minute++) {
    const size = minute % 5 ? { from: 88, width: 0.8 } : { from: 84, width: 2 }
    drawRay(pen, minute / 60, { ...size, to: 91, color: MARKS })
  }
  pen.font = 'bold 14px sans-serif'
  pen.textAlign = 'center'
  pen.textBaseline = 'middle'
  pen.fillStyle = MARKS
  for (let hour = 1; hour <= 12; hour++) pen.fillText(hour, ...pointAt(hour / 12, 71))
}

function drawDisc(pen, radius, color) {
  pen.beginPath()
  pen.arc(0, 0, radius, 0, TURN)
  pen.fillStyle = color
  pen.fill()
}

function drawRay(pen, turns, { from = 0, to, width, color }) {
  pen.beginPath()
  pen.moveTo(...pointAt(turns, from))
  pen.lineTo(...pointAt(turns, to))
  pen.lineCap = 'round'
  pen.lineWidth = width
  pen.strokeStyle = color
  pen.stroke()
}

/** `turns` go clockwise from twelve o'clock. */
function pointAt(turns, radius) {
  return [radius * Math.sin(turns * TURN), -radius * Math.cos(turns * TURN)]
}
