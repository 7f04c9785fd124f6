import { cloneDeepWith, isPlainObject, mapValues, omit } from 'lodash-es'
import * as z from 'zod'
import { linkSchema } from '../../src-main/files/import/linked-file'
import { USES } from '../../src-main/files/study-file'
import { studySchema } from '../../src-main/study/schema'

const describe = (schema) => z.toJSONSchema(schema, { io: 'input' })

/** A file may stand for a table or a list; loading embeds it before the study's own schema sees it. */
function withLinks(schema) {
  return cloneDeepWith(schema, (value, key) => {
    if (key !== 'properties' || !isPlainObject(value)) return undefined
    return mapValues(value, (inner, name) =>
      USES.has(name) && inner.type !== 'number'
        ? { anyOf: [withLinks(inner), { $ref: '#/$defs/file' }] }
        : withLinks(inner),
    )
  })
}

/** What docs/study.schema.json holds. */
export const jsonSchema = () => ({
  title: 'Valuebook study',
  ...withLinks(describe(studySchema)),
  $defs: { file: omit(describe(linkSchema), '$schema') },
})
