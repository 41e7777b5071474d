C     clause: 6.4.3, 6.3.1
C     dialect: gnu
C     Two logicals combine in the wider of their sizes. .XOR. is .NEQV.,
C     and comparisons may be written as symbols.
      LOGICAL*1 A
      LOGICAL*2 B
      A = .TRUE.
      B = .FALSE.
      I = 2
C     expect: LOGICAL*1 .FALSE.
      PRINT *, .NOT. A
C     expect: LOGICAL*2 .TRUE.
      PRINT *, A .OR. B
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A .AND. .TRUE.
C     expect: LOGICAL*4 .FALSE.
      PRINT *, .TRUE. .XOR. I == 2
C     expect: LOGICAL*4 .TRUE.
      PRINT *, I /= 3
C     expect: LOGICAL*4 .FALSE.
      PRINT *, I <= 1
      END
