/** What Windows ping prints for a packet without a reply. A dot stands for a letter that a code page may have spoilt. */
const TIMEOUTS = [
  'Request timed out',
  'Zeit.{1,2}berschreitung der Anforderung',
  'D.{1,2}lai d.{1,3}attente de la demande',
  'Tiempo de espera agotado',
  'Richiesta scaduta',
  'Esgotado o tempo limite',
  'O pedido expirou',
  'Time-out bij opdracht',
  'Beg.{1,2}ran gjorde time-?out',
  'Anmodning fik timeout',
  'Foresp.{1,2}rsel avbrutt',
  'Pyynt.{1,2} aikakatkaistiin',
  'Up.{1,2}yn.{2,4} limit czasu',
  'Vypr.{1,2}el .{1,2}asov.{1,2} limit',
  'A k.{1,2}r.{1,2}sre nem .{1,2}rkezett v.{1,2}lasz',
  '.{1,2}stek zaman a.{3,7}na u.{1,2}rad',
  'Превышен интервал ожидания',
  '请求超时',
  '要求等候逾時',
  '要求がタイムアウトしました',
  '요청 시간이 만료되었습니다',
]
const FAILURES = [
  'General failure',
  'PING: transmit failed',
  'Destination (?:host|net|port|protocol) unreachable',
  'Hardware error',
  'No resources',
  'Negotiating IP Security',
  'Packet needs to be fragmented',
  'TTL expired in transit',
  'Allgemeiner Fehler',
  'Zielhost nicht erreichbar',
  'D.{1,2}faillance g.{1,2}n.{1,2}rale',
  'Error general',
  'Errore generale',
  'Falha geral',
  'Общий сбой',
  '一般故障',
  '一般エラー',
]
const NO_ADDRESS = [
  'Ping request could not find host',
  'Ping-Anforderung konnte Host',
  'La requ.{1,2}te Ping n.{1,3}a pas pu trouver l.{1,3}h.{1,2}te',
  'La solicitud de ping no pudo encontrar el host',
  'Impossibile trovare l.{1,3}host',
  'A solicita.{2,4}o ping n.{1,2}o p.{1,2}de encontrar o host',
  'При проверке связи не удалось обнаружить узел',
  'Ping 请求找不到主机',
  'ping 要求ではホスト',
]

/** A message is a sentence of its own, not some words within another. */
const anyOf = (messages: string[]): string => `(?:^|[\\s:,;|>"\\]-])(?:${messages.join('|')})`

export const TIMEOUT = new RegExp(anyOf(TIMEOUTS))
export const FAILURE = new RegExp(anyOf(FAILURES))
export const NO_START = new RegExp(`${anyOf(NO_ADDRESS)} "?([\\w.-]*\\w)`)
