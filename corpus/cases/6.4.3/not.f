C     clause: 6.4.3, 6.4.1
C     The truth table of .NOT.
      LOGICAL T, F
      T = .TRUE.
      F = .FALSE.
C     expect: LOGICAL*4 .FALSE.
      PRINT *, .NOT. T
C     expect: LOGICAL*4 .TRUE.
      PRINT *, .NOT. F
      END
