import { formatDate } from './format'
import { useState, useEffect, useMemo } from 'react'
import type { User } from './user'
import { Button } from '@/components/button'

export function Profile({ user, onSave }: { user: User; onSave: () => void }) {
  const [isBusy, setBusy] = useState(false)
  const joined = useMemo(() => formatDate(user.joined), [user])
  useEffect(() => setBusy(false), [user])

  return <Button title={joined} onClick={onSave} disabled={isBusy} aria-label="Save" />
}

export interface Avatar {
  id: string
  x: number
  y: number
  width: number
  height: number
  size: 'sm' | 'md' | 'lg' | 'xl'
  border: boolean
}
