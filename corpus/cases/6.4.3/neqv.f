C     clause: 6.4.3, 6.4.1
C     The truth table of .NEQV., which holds just when the operands
C     differ.
      LOGICAL T1, T2, F1, F2
      T1 = .TRUE.
      T2 = .TRUE.
      F1 = .FALSE.
      F2 = .FALSE.
C     expect: LOGICAL*4 .FALSE.
      PRINT *, T1 .NEQV. T2
C     expect: LOGICAL*4 .TRUE.
      PRINT *, T1 .NEQV. F2
C     expect: LOGICAL*4 .TRUE.
      PRINT *, F1 .NEQV. T2
C     expect: LOGICAL*4 .FALSE.
      PRINT *, F1 .NEQV. F2
      END
