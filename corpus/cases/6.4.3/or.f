C     clause: 6.4.3, 6.4.1
C     The truth table of .OR., which holds just when one operand or both
C     are true.
      LOGICAL T1, T2, F1, F2
      T1 = .TRUE.
      T2 = .TRUE.
      F1 = .FALSE.
      F2 = .FALSE.
C     expect: LOGICAL*4 .TRUE.
      PRINT *, T1 .OR. T2
C     expect: LOGICAL*4 .TRUE.
      PRINT *, T1 .OR. F2
C     expect: LOGICAL*4 .TRUE.
      PRINT *, F1 .OR. T2
C     expect: LOGICAL*4 .FALSE.
      PRINT *, F1 .OR. F2
      END
