export const teas = [
  { id: 1, name: 'Sencha', origin: 'Japan', kind: 'green', stock: 24, cents: 850 },
  { id: 2, name: 'Assam', origin: 'India', kind: 'black', stock: 120, cents: 590 },
  { id: 3, name: 'Tieguanyin', origin: 'China', kind: 'oolong', stock: 9, cents: 1240 },
  { id: 4, name: 'Silver Needle', origin: 'China', kind: 'white', stock: 2, cents: 1890 },
  { id: 5, name: 'Darjeeling', origin: 'India', kind: 'black', stock: 31, cents: 1120 },
  { id: 6, name: 'Gyokuro', origin: 'Japan', kind: 'green', stock: 0, cents: 2400 },
  { id: 7, name: 'Dong Ding', origin: 'Taiwan', kind: 'oolong', stock: 15, cents: 1375 },
  { id: 8, name: 'Uva', origin: 'Sri Lanka', kind: 'black', stock: 48, cents: 640 },
]
