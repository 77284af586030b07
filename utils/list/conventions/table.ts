// The orders that people write on purpose. Each needs more than one project's habit.
// A row lists its places in order, and `a/b` gives one place several names.

interface Table {
  /** Like sequences, but a run has to begin with the first name: `b, a` alone is no colour. */
  colours: string[]
  /** The names of a value's handlers. `%` stands for the value. */
  handlers: string[]
  leadingNames: string[]
  /**
   * A jumbled scale is reported even where its runs are sorted, so a new row here would add
   * reports. Add it to `sequences`.
   */
  scales: string[]
  sequences: string[]
}

export const TABLE: Table = {
  colours: ['r g b a', 'h s l a', 'red green blue alpha'],
  handlers: ['on%Change', 'set%'],
  leadingNames:
    'id key name type kind title label path status selector code ref src href to url source'.split(
      ' ',
    ),
  scales: [
    '2xs/xxs xs sm base/md lg xl 2xl/xxl 3xl 4xl 5xl',
    'tiny small medium large huge',
    'none low normal/medium high urgent/critical',
    'thin light regular/normal medium semibold bold black',
    'trace debug info success warn/warning error fatal',
    'draft pending active completed archived',
    'idle loading/pending success error',
    'monday tuesday wednesday thursday friday saturday sunday',
    'sunday monday tuesday wednesday thursday friday saturday',
    'mon tue wed thu fri sat sun',
    'sun mon tue wed thu fri sat',
    'january february march april may june july august september october november december',
    'jan feb mar apr may jun jul aug sep oct nov dec',
    'year month week day hour minute second millisecond',
    'years months weeks days hours minutes seconds milliseconds',
    'major minor patch',
    'primary secondary tertiary',
  ],
  sequences: [
    // Geometry
    'x y z width height',
    'x1 y1 x2 y2',
    'top right bottom left',
    'left center right',
    'top middle/center bottom',
    'lat/latitude lng/lon/longitude',
    'row column',
    'rows columns',

    // Pairs
    'min max',
    'start end',
    'from to',
    'old new',
    'before after',
    'first last',
    'prev/previous next',
    'open close',
    'show hide',
    'enable disable',
    'up down',
    'input output',
    'request/req response/res',
    'resolve reject',
    'get set',
    'add remove',
    'source target/destination',
    'enter leave',
    'focus blur',
    'open/isOpen onClose',
    'page perPage/pageSize/limit',
    'skip take',
    'key value',
    'value label',
    'value/checked onChange',
    'src alt',
    'variant size',
    'queryKey queryFn',

    // Records
    'title/name/label subtitle description/message body/content',
    'id title/name/label',
    'name email',
    'username email password',
    'firstName lastName email',
    'createdAt updatedAt deletedAt',
    'host port user password database',
    'method headers body',
    'status headers body',
    'path component/element children',
    'where select/include/data orderBy',
    'href target rel',
    'imports controllers providers exports',
    'read write execute',
    'create read/find update delete/remove',
    'get post put patch delete',
    'next error complete',
    'onSuccess onError onSettled',
  ],
}
