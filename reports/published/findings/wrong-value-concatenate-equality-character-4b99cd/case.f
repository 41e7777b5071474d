C     case-format: 1
C     clause: 6.3.5
C     dialect: f77
      CHARACTER*2 C
      CHARACTER*3 T
      CHARACTER*1 S
      C = 'AB'
      S = 'A'
      T = 'AB '
      PRINT *, C//S.NE.T//S
      END
