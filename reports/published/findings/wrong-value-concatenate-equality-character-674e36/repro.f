C     X3.9-1978 6.3.5: .TRUE. is right, not .FALSE.
      CHARACTER*2 C
      CHARACTER*3 T
      CHARACTER*1 S
      LOGICAL R
      C = 'AB'
      S = 'A'
      T = 'AB '
      R = C//S.NE.T//S
      PRINT *, R
      IF (.NOT.R) STOP 1
      END
