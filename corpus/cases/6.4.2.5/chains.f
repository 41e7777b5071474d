C     clause: 6.4.2.5, 6.4.2.3, 6.4.2.4
C     Chains of one operator. A chain of equivalences gives a parity; it
C     does not ask whether all operands agree.
      LOGICAL T, F
      T = .TRUE.
      F = .FALSE.
C     expect: LOGICAL*4 .FALSE.
      PRINT *, T .AND. T .AND. F
C     expect: LOGICAL*4 .TRUE.
      PRINT *, F .OR. F .OR. T
C     expect: LOGICAL*4 .FALSE.
      PRINT *, F .EQV. F .EQV. F
C     expect: LOGICAL*4 .TRUE.
      PRINT *, T .NEQV. T .NEQV. T
C     expect: LOGICAL*4 .TRUE.
      PRINT *, T .EQV. F .NEQV. T
      END
