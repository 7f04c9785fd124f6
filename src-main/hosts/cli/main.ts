#!/usr/bin/env node
import { CommanderError } from 'commander'
import { Refusal } from '../../engine/refusal'
import { errorCode } from '../../files/file-errors'
import { exitCodes, Interruption } from './exit'
import { program } from './program'

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : exitCodes.badInput
  if (error instanceof Refusal || error instanceof Interruption) {
    console.error(error.message)
    return error instanceof Refusal ? exitCodes.badInput : exitCodes.interrupted
  }
  console.error('Valuebook met a fault of its own. Please report it with the study.\n', error)
  return exitCodes.fault
}

process.stdout.on('error', (error) => {
  // A reader such as `head` may stop early.
  if (errorCode(error) === 'EPIPE') return
  console.error(`The output could not be written: ${error.message}`)
  process.exitCode = exitCodes.badInput
})

program.parseAsync().catch((error: unknown) => (process.exitCode = exitCodeFor(error)))
