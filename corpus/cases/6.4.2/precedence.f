C     clause: 6.4.2, 6.4.2.2, 6.4.2.3, 6.4.2.4, 6.4.2.5
C     From tightest to loosest: .NOT., .AND., .OR., and the two
C     equivalences. Any other grouping changes these values.
      LOGICAL T, F
      T = .TRUE.
      F = .FALSE.
C     expect: LOGICAL*4 .FALSE.
      PRINT *, .NOT. F .AND. F
C     expect: LOGICAL*4 .TRUE.
      PRINT *, .NOT. T .OR. T
C     expect: LOGICAL*4 .TRUE.
      PRINT *, T .OR. T .AND. F
C     expect: LOGICAL*4 .TRUE.
      PRINT *, F .AND. T .OR. T
C     expect: LOGICAL*4 .FALSE.
      PRINT *, T .OR. F .EQV. F
C     expect: LOGICAL*4 .FALSE.
      PRINT *, F .EQV. F .OR. T
C     expect: LOGICAL*4 .FALSE.
      PRINT *, T .NEQV. F .OR. T
C     expect: LOGICAL*4 .TRUE.
      PRINT *, F .AND. F .EQV. F
C     expect: LOGICAL*4 .TRUE.
      PRINT *, T .NEQV. T .AND. F
C     expect: LOGICAL*4 .FALSE.
      PRINT *, (T .OR. T) .AND. F
      END
