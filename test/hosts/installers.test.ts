import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config'
import { DebugLogger } from 'builder-util'
import { expect, it } from 'vitest'
import { root } from '../../scripts/project.mjs'
import { studyExtensions } from '../../src-main/hosts/study-name'

it("has a configuration that electron-builder accepts, with hardened fuses and the study's ending", async () => {
  const config = await getConfig(root, null, null)
  await validateConfiguration(config, new DebugLogger(false))
  expect(config.fileAssociations).toMatchObject([{ ext: studyExtensions[0] }])
  expect(config.electronFuses).toMatchObject({ runAsNode: false, onlyLoadAppFromAsar: true })
})
