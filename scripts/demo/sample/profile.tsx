import { formatDate } from './format'
import { useState, useEffect, useMemo } from 'react'
import type { User } from './user'
import { Button } from '@/components/button'

interface Props {
  user: User
  onSave: () => void
}

export function Profile({ user, onSave }: Props) {
  const [isBusy, setBusy] = useState(false)
  const joined = useMemo(() => formatDate(user.joined), [user])
  useEffect(() => setBusy(false), [user])

  return <Button title={joined} onClick={onSave} disabled={isBusy} aria-label="Save" />
}
